# Fermat's problem: the point with the least total distance to three towns.
# For this 3-4-5 triangle the minimum is sqrt(25 + 12 * sqrt(3)).

set TOWNS := {(0, 0), (4, 0), (0, 3)};

var x := 3;
var y := 3;

minimize distance: sum {(a, b) in TOWNS} sqrt((x - a)^2 + (y - b)^2);
