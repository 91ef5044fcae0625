# Fire tiles week by week. A kiln that is lit has a smallest load, and overtime costs more.
set WEEKS ordered;
param demand{WEEKS} >= 0;
param most = 60;

var lit{WEEKS} binary;
var fired{WEEKS} >= 0, <= most;
var stock{w in WEEKS} = sum{v in WEEKS: ord(v) <= ord(w)} (fired[v] - demand[v]);

minimize cost:
  sum{w in WEEKS} (90 * lit[w] + <<40; 2, 5>> fired[w] + stock[w])
  + sum{w in WEEKS: w != first(WEEKS)} abs(fired[w] - fired[prev(w)]) / 2;

subject to supply{w in WEEKS}: stock[w] >= 0;
subject to load{w in WEEKS}: lit[w] = 1 ==> fired[w] >= 25 else fired[w] = 0;
