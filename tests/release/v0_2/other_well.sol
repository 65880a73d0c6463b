sr1 0.2.0: solved; objective 9.00000003690333; violation 0.00e+00; the point is feasible and optimal; 12 iterations, 19 evaluations, finished by sr1

Options
3
1
1
0
2
2
4
4
-1.5000000115750625
-0.9999999999999998
0.9999999969250922
0.9999999969250922
0.9999999953865283
-1.0000000005172567
objno 0 0
suffix 4 4 3 0 0
rc
0 0
1 0
2 -4.000000009226944
3 0
suffix 4 4 18 0 0
lower_bound_duals
0 0
1 0
2 0
3 0
suffix 4 4 18 0 0
upper_bound_duals
0 0
1 0
2 -4.000000009226944
3 0
