# A firm with Cobb-Douglas production and limited capital.
# The maximum is 56, at labour = 36 and capital = 16. One more unit of capital is worth 1.25.

var labour >= 0, := 1;
var capital >= 0, <= 16, := 1;

maximize profit: 12 * labour^0.5 * capital^0.25 - 2 * labour - capital;
