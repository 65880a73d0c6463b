g3 1 1 0	# problem likelihood
 2 0 1 0 0 	# vars, constraints, objectives, ranges, eqns
 0 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 0 2 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 0 2 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
O0 1
o54
16
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n2
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n4
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n4
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n4
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n5
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n5
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n7
v1
n2
o16
o43
o2
n2.5066282746310002
v1
o2
n-0.5
o5
o3
o0
o2
n-1
v0
n9
v1
n2
x2
0 0
1 1
r
b
3
3
k1
0
G0 2
0 0
1 0
