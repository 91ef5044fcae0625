set P;
param gain{P};
param hours{P};
var make{P} >= 0, <= 8;
maximize total: sum{p in P} gain[p] * make[p];
subject to shift: sum{p in P} hours[p] * make[p] <= 30;
