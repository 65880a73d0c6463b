# The extended Rosenbrock function: 5,000 valleys side by side.
# The minimum is 0, where every variable is 1.

param n := 10000;

var x {i in 1..n} := if i mod 2 = 1 then -1.2 else 1;

minimize f: sum {i in 1..n-1 by 2} (100 * (x[i+1] - x[i]^2)^2 + (1 - x[i])^2);
