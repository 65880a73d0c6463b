g3 1 1 0	# problem powell
 4 0 1 0 0 	# vars, constraints, objectives, ranges, eqns
 0 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 0 4 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 0 4 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
O0 0
o54
4
o5
o0
v0
o2
n10
v1
n2
o2
n5
o5
o0
v2
o2
n-1
v3
n2
o5
o0
v1
o2
n-2
v2
n4
o2
n10
o5
o0
v0
o2
n-1
v3
n4
x4
0 3
1 -1
2 0
3 1
r
b
3
3
3
3
k3
0
0
0
G0 4
0 0
1 0
2 0
3 0
