# A least-squares fit of Newton's law of cooling to made-up readings from a cup of tea.

set MINUTES;
param reading {MINUTES};

var room := 15;
var excess := 60;
var rate := 0.1;

minimize squares: sum {t in MINUTES} (room + excess * exp(-rate * t) - reading[t])^2;

data;

param: MINUTES: reading :=
     0  90.3
     5  74.1
    10  62.9
    15  52.8
    20  46.0
    30  35.3
    45  27.6
    60  23.3;
