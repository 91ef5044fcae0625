# Ship from depots to shops, week by week.
set DEPOT;
set SHOP;
set WEEK := 1..4;
param stock{DEPOT};                     # for all weeks together
param demand{SHOP, WEEK};
param fee{DEPOT, SHOP} default 1;
param trucks default 200;               # the most that leaves a depot in a week

var ship{DEPOT, SHOP, WEEK} >= 0;

minimize cost: sum{d in DEPOT, s in SHOP, w in WEEK} fee[d,s] * ship[d,s,w];

s.t. balance{s in SHOP, w in WEEK}: sum{d in DEPOT} ship[d,s,w] = demand[s,w];
s.t. fleet{d in DEPOT, w in WEEK}: sum{s in SHOP} ship[d,s,w] <= trucks;
s.t. supply{d in DEPOT}: sum{s in SHOP, w in WEEK} ship[d,s,w] <= stock[d];
