# The cheapest pressure vessel: a cylinder with two hemispherical heads. Lengths are in inches.
# The cost is that of material, forming and welding. The rows differ in size by a factor of 1e6.

var shell >= 0.1, <= 10, := 1;
var head >= 0.1, <= 10, := 1;
var radius >= 10, <= 200, := 50;
var span >= 10, <= 200, := 50;

minimize cost:
    0.6224 * shell * radius * span + 1.7781 * head * radius^2
    + 3.1661 * shell^2 * span + 19.84 * shell^2 * radius;

subject to shell_stress: shell >= 0.0193 * radius;
subject to head_stress: head >= 0.00954 * radius;
subject to volume: 4 * atan(1) * radius^2 * (span + 4 / 3 * radius) >= 1296000;
