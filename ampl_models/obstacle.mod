# A loaded string, held at both ends, sags onto a floor.
# Its middle half lies on the floor, and each outer quarter is a parabola.

param n := 100;
param weight := 8;
param depth := 0.25;

var u {0..n} >= -depth, := 0;

minimize energy:
    n / 2 * sum {i in 1..n} (u[i] - u[i-1])^2 + weight / n * sum {i in 1..n-1} u[i];

fix u[0] := 0;
fix u[n] := 0;
