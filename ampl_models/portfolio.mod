# The least risky mix of six assets that is expected to return 8%, with no short sales.
# Each asset follows the market by its beta, and has a risk of its own. The data are made up.

set ASSETS;
param yield {ASSETS};
param beta {ASSETS};
param own_risk {ASSETS};
param market_risk := 0.15;

var share {ASSETS} >= 0, <= 0.4, := 0;

minimize variance:
    (market_risk * sum {a in ASSETS} beta[a] * share[a])^2
    + sum {a in ASSETS} (own_risk[a] * share[a])^2;

subject to budget: sum {a in ASSETS} share[a] = 1;
subject to target: sum {a in ASSETS} yield[a] * share[a] >= 0.08;

data;
param: ASSETS: yield beta own_risk :=
    bonds      0.03  0.1  0.04
    utilities  0.06  0.5  0.10
    property   0.05  0.9  0.14
    industry   0.09  1.0  0.12
    health     0.10  0.8  0.16
    software   0.13  1.4  0.25;
