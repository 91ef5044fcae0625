# Which plants should run in each hour? Running one has a fixed cost.
set HOUR := 1..3;
set PLANT := {'base', 'peak'};
param load{h in HOUR} := 60 + 30 * h;
param cost{p in PLANT} := if p = 'base' then 20 else 50;

var running{PLANT, HOUR} binary;
var output{PLANT, HOUR} >= 0;

minimize total: sum{p in PLANT, h in HOUR} (cost[p] * output[p,h] + 150 * running[p,h]);

s.t. meet{h in HOUR}: sum{p in PLANT} output[p,h] >= load[h];
s.t. most{p in PLANT, h in HOUR}: output[p,h] <= 100 * running[p,h];

solve;
printf{h in HOUR} "hour %d: %g\n", h, meet[h].dual;
