g3 1 1 0	# problem cooling_fit
 3 0 1 0 0 	# vars, constraints, objectives, ranges, eqns
 0 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 0 3 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 0 3 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
O0 0
o54
8
o5
o54
3
v0
v1
n-90.3
n2
o5
o54
3
v0
o2
v1
o44
o2
n-5
v2
n-74.1
n2
o5
o54
3
v0
o2
v1
o44
o2
n-10
v2
n-62.9
n2
o5
o54
3
v0
o2
v1
o44
o2
n-15
v2
n-52.8
n2
o5
o54
3
v0
o2
v1
o44
o2
n-20
v2
n-46.0
n2
o5
o54
3
v0
o2
v1
o44
o2
n-30
v2
n-35.3
n2
o5
o54
3
v0
o2
v1
o44
o2
n-45
v2
n-27.6
n2
o5
o54
3
v0
o2
v1
o44
o2
n-60
v2
n-23.3
n2
x3
0 15
1 60
2 0.1
r
b
3
3
3
k2
0
0
G0 3
0 0
1 0
2 0
