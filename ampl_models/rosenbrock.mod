# Rosenbrock's curved valley. The minimum is 0, at (1, 1).

var x := -1.2;
var y := 1;

minimize f: 100 * (y - x^2)^2 + (1 - x)^2;
