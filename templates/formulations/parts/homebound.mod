# A path of at most Q arcs from each customer k to the depot.
include "scheme.mod";

var g "(4.7)" {k in C, (i,j) in A: i != depot and j != k} binary, sparse;

s.t. set_out "(4.2)" {k in C}: sum{j in V} g[k,k,j] = 1;
s.t. go_on "(4.3)" {k in C, j in C: j != k}: sum{i in C} g[k,i,j] = sum{i in V} g[k,j,i];
s.t. come_home "(4.4)" {k in C}: sum{i in C} g[k,i,depot] = 1;
s.t. home_length "(4.5)" {k in C}: sum{(i,j) in A} g[k,i,j] <= Q;
