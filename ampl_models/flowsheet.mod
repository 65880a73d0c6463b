# A feed with 40% of a light component is mixed with a recycle, heated and flashed. The vapour is
# sold, and 60% of the liquid returns. Flows are in kg/s, compositions are mass fractions of the
# light component, and the rest is in kelvins, pascals and watts. The two components have the same
# molar mass, so Raoult's law holds for mass fractions.

var feed := 2;
var mixed >= 0, <= 6, := 3;
var vapour >= 0, := 1;
var liquid >= 0, := 2;
var recycle >= 0, := 1;
var purge >= 0, := 1;
var z >= 0, <= 1, := 0.3;  # after the mixer
var y >= 0, <= 1, := 0.7;  # in the vapour
var x >= 0, <= 1, := 0.2;  # in the liquid
var inlet >= 290, <= 420, := 320;
var temperature >= 300, <= 420, := 350;
var supply >= 0, <= 5e5, := 1.3e5;
var pressure >= 5e4, := 1e5;
var duty >= 0, := 1e6;

maximize profit: vapour * (0.9 * y - 0.3) - 4e-8 * duty - 0.002 * recycle;

subject to throughput: feed = 2;
subject to mixer_mass: mixed = feed + recycle;
subject to mixer_light: mixed * z = 0.4 * feed + recycle * x;
subject to mixer_heat: mixed * inlet = 300 * feed + recycle * temperature;
subject to heater_drop: pressure = supply - 3e4;
subject to flash_mass: mixed = vapour + liquid;
subject to flash_light: mixed * z = vapour * y + liquid * x;
subject to flash_heat: duty = 2500 * mixed * (temperature - inlet) + 6e5 * vapour;
subject to light_equilibrium: y * pressure = x * 1e5 * exp(4000 * (1 / 330 - 1 / temperature));
subject to heavy_equilibrium:
    (1 - y) * pressure = (1 - x) * 1e5 * exp(4900 * (1 / 390 - 1 / temperature));
subject to split: recycle = 0.6 * liquid;
subject to splitter_mass: liquid = recycle + purge;

suffix scaling_factor IN;
let inlet.scaling_factor := 1e-2;
let temperature.scaling_factor := 1e-2;
let supply.scaling_factor := 1e-5;
let pressure.scaling_factor := 1e-5;
let duty.scaling_factor := 1e-6;
let mixer_heat.scaling_factor := 1e-3;
let heater_drop.scaling_factor := 1e-5;
let flash_heat.scaling_factor := 1e-6;
let light_equilibrium.scaling_factor := 1e-5;
let heavy_equilibrium.scaling_factor := 1e-5;
