g3 1 1 0	# problem flowsheet
 14 12 1 0 12 	# vars, constraints, objectives, ranges, eqns
 6 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 10 2 2 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 43 4 	# nonzeros in Jacobian, obj. gradient
 0 0	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
S4 5 scaling_factor
7 0.01
8 0.01
9 1e-05
12 1e-05
13 1e-06
S5 5 scaling_factor
1 0.001
3 1e-06
4 1e-05
5 1e-05
8 1e-05
C0
o0
o2
v2
v5
o16
o2
v4
v6
C1
o0
o2
v2
v7
o16
o2
v4
v8
C2
o0
o2
v2
v5
o16
o0
o2
v0
v1
o2
v3
v6
C3
o16
o2
o2
n2500
v2
o0
v8
o2
n-1
v7
C4
o0
o2
v1
v9
o16
o2
v6
o2
n100000.0
o44
o2
n4000
o0
o16
o3
n1
v8
n0.0030303030303030303
C5
o0
o2
o0
o2
n-1
v1
n1
v9
o16
o2
o0
o2
n-1
v6
n1
o2
n100000.0
o44
o2
n4900
o0
o16
o3
n1
v8
n0.002564102564102564
C6
n0
C7
n0
C8
n0
C9
n0
C10
n0
C11
n0
O0 1
o2
v0
o0
o2
n0.9
v1
n-0.3
x14
0 1
1 0.7
2 3
3 2
4 1
5 0.3
6 0.2
7 320
8 350
9 100000.0
10 2
11 1
12 130000.0
13 1000000.0
r
4 0
4 0
4 0
4 0
4 0
4 0
4 2
4 0
4 -30000.0
4 0
4 0
4 0
b
2 0
0 0 1
0 0 6
2 0
2 0
0 0 1
0 0 1
0 290 420
0 300 420
2 50000.0
3
2 0
0 0 500000.0
2 0
k13
3
6
12
16
21
23
27
29
33
36
40
41
42
J0 5
2 0
4 0
5 0
6 0
10 -0.4
J1 5
2 0
4 0
7 0
8 0
10 -300
J2 6
0 0
1 0
2 0
3 0
5 0
6 0
J3 5
0 -600000.0
2 0
7 0
8 0
13 1
J4 4
1 0
6 0
8 0
9 0
J5 4
1 0
6 0
8 0
9 0
J6 1
10 1
J7 3
2 1
4 -1
10 -1
J8 2
9 1
12 -1
J9 3
0 -1
2 1
3 -1
J10 2
3 -0.6
4 1
J11 3
3 1
4 -1
11 -1
G0 4
0 0
1 0
4 -0.002
13 -4e-08
