# Thomson's problem: six equal charges repel each other on the unit sphere.
# They settle at the corners of an octahedron, with energy 6 * sqrt(2) + 3/2.

set CHARGES := 1..6;

var polar {i in CHARGES} := 0.4 * i;
var azimuth {i in CHARGES} := 2 * i;

minimize energy: sum {i in CHARGES, j in CHARGES: i < j}
    1 / sqrt(2 - 2 * (cos(polar[i]) * cos(polar[j])
                      + sin(polar[i]) * sin(polar[j]) * cos(azimuth[i] - azimuth[j])));
