# Powell's singular function. The minimum is 0, at the origin, where the Hessian has rank 2.

var x {1..4};

minimize f:
    (x[1] + 10 * x[2])^2 + 5 * (x[3] - x[4])^2 + (x[2] - 2 * x[3])^4 + 10 * (x[1] - x[4])^4;

data;

var x := 1 3  2 -1  3 0  4 1;
