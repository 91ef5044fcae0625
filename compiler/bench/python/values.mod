# A solution with n values, which takes the solver no work.
param n;
set U = setof{k in 1..n / 1000} 'U' & k;
var x{u in U, h in 1..1000} >= h / 7;
minimize z: sum{u in U, h in 1..1000} x[u,h];
