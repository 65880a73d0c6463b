# Bring a Van der Pol oscillator to rest with a limited force, in Euler steps over five seconds.

param steps := 3333;
param h := 5 / steps;

var position {0..steps} := 0;
var speed {0..steps} := 0;
var force {1..steps} >= -0.75, <= 0.75, := 0;

minimize effort: h * sum {k in 1..steps} (position[k]^2 + speed[k]^2 + force[k]^2);

subject to motion {k in 1..steps}: position[k] = position[k-1] + h * speed[k-1];
subject to dynamics {k in 1..steps}:
    speed[k] = speed[k-1] + h * ((1 - position[k-1]^2) * speed[k-1] - position[k-1] + force[k]);

fix position[0] := 1;
fix speed[0] := 0;
