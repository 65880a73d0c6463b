g3 1 1 0	# problem market
 5 5 0 0 0 	# vars, constraints, objectives, ranges, eqns
 1 0 4 1 0 0
 0 0	# network constraints: nonlinear, linear
 5 0 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 12 0 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
o0
n0.0
o16
o3
n900
o39
v4
C1
n0.0
C2
n20.0
C3
n28.0
C4
n70.0
x1
4 30
r
5 1 5
5 3 1
5 3 2
5 3 3
5 3 4
b
0 0.0 60.0
0 0.0 50.0
0 0.0 80.0
0 0.0 40.0
2 1.0
k4
1
3
5
7
J0 5
0 1
1 1
2 1
3 1
4 0
J1 1
4 -1
J2 2
1 0.1
4 -1
J3 2
2 0.2
4 -1
J4 2
3 0.3
4 -1
