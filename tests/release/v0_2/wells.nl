g3 1 1 0	# problem wells
 4 2 1 0 1 	# vars, constraints, objectives, ranges, eqns
 1 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 2 4 2 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 4 4 	# nonzeros in Jacobian, obj. gradient
 5 1	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0	#disc
o0	#+
o5	#^
v0	#x
n2
o5	#^
v1	#y
n2
C1	#level
n0
O0 0	#f
o54	# sumlist
4	# (n)
o5	#^
o0	#+
v0	#x
n-3
n2
o5	#^
o0	#+
v1	#y
n-2
n2
o5	#^
o0	#+
v2	#z
n-3
n2
o5	#^
o0	#+
o5	#^
v3	#t
n2
n-1
n2
x4	# initial guess
0 0	#x
1 0	#y
2 0	#z
3 1.1	#t
r	#2 ranges (rhs's)
1 2	#disc
4 0	#level
b	#4 bounds (on variables)
3	#x
3	#y
1 1	#z
0 -2 2	#t
k3	#intermediate Jacobian column lengths
2
4
4
J0 2	#disc
0 0
1 0
J1 2	#level
0 1
1 -1
G0 4	#f
0 0
1 0
2 0
3 0
