# The normal distribution of maximum likelihood for a sample: mu = 5, sigma = 2.
# The objective is undefined for sigma <= 0, and no bound says so: the line search backs off.

param n := 8;
param y {1..n};
param pi := 4 * atan(1);

var mu := 0;
var sigma := 1;

maximize log_likelihood:
    sum {i in 1..n} (-log(sigma * sqrt(2 * pi)) - ((y[i] - mu) / sigma)^2 / 2);

data;

param y := 1 2  2 4  3 4  4 4  5 5  6 5  7 7  8 9;
