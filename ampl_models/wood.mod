# Wood's function: two coupled valleys, with a saddle point on the way down.
# The minimum is 0, at (1, 1, 1, 1).

var x {i in 1..4} := if i mod 2 = 1 then -3 else -1;

minimize f:
    100 * (x[2] - x[1]^2)^2 + (1 - x[1])^2
    + 90 * (x[4] - x[3]^2)^2 + (1 - x[3])^2
    + 10 * (x[2] + x[4] - 2)^2 + 0.1 * (x[2] - x[4])^2;
