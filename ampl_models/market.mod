# An electricity market in equilibrium, with no objective. A plant runs only if the price covers its
# marginal cost, and earns more than that only at full capacity. Demand falls as the price rises.

set PLANTS;
param cost {PLANTS};
param rise {PLANTS};
param capacity {PLANTS};

var output {PLANTS};
var price := 30;

subject to margin {p in PLANTS}:
    0 <= output[p] <= capacity[p] complements cost[p] + rise[p] * output[p] - price;
subject to clearing: price >= 1 complements sum {p in PLANTS} output[p] >= 900 / sqrt(price);

data;
param: PLANTS: cost rise capacity :=
    wind   0  0    60
    coal  20  0.1  50
    gas   28  0.2  80
    oil   70  0.3  40;
