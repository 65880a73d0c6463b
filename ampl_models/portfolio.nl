g3 1 1 0	# problem portfolio
 6 2 1 0 1 	# vars, constraints, objectives, ranges, eqns
 0 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 0 6 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 12 6 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
n0
C1
n0
O0 0
o54
7
o5
o2
n0.04
v0
n2
o5
o2
n0.1
v1
n2
o5
o2
n0.14
v2
n2
o5
o2
n0.12
v3
n2
o5
o2
n0.16
v4
n2
o5
o2
n0.25
v5
n2
o5
o2
n0.15
o54
6
o2
n0.1
v0
o2
n0.5
v1
o2
n0.9
v2
v3
o2
n0.8
v4
o2
n1.4
v5
n2
x6
0 0
1 0
2 0
3 0
4 0
5 0
r
4 1
2 0.08
b
0 0 0.4
0 0 0.4
0 0 0.4
0 0 0.4
0 0 0.4
0 0 0.4
k5
2
4
6
8
10
J0 6
0 1
1 1
2 1
3 1
4 1
5 1
J1 6
0 0.03
1 0.06
2 0.05
3 0.09
4 0.1
5 0.13
G0 6
0 0
1 0
2 0
3 0
4 0
5 0
