g3 1 1 0	# problem vessel
 4 3 1 0 0 	# vars, constraints, objectives, ranges, eqns
 1 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 2 4 2 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 6 4 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
o2
o2
n3.141592653589793
o5
v0
n2
o0
v1
o2
n1.3333333333333333
v0
C1
n0
C2
n0
O0 0
o54
4
o2
o2
o2
n0.6224
v2
v0
v1
o2
o2
n1.7781
v3
o5
v0
n2
o2
o2
n3.1661
o5
v2
n2
v1
o2
o2
n19.84
o5
v2
n2
v0
x4
0 50
1 50
2 1
3 1
r
2 1296000
2 0
2 0
b
0 10 200
0 10 200
0 0.1 10
0 0.1 10
k3
3
4
5
J0 2
0 0
1 0
J1 2
0 -0.0193
2 1
J2 2
0 -0.00954
3 1
G0 4
0 0
1 0
2 0
3 0
