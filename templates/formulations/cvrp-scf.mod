# Summary: scf-plus with demands
# Size: n^2 columns, n^2 rows
include "parts/zero-demands.mod";

var f{(i,j) in A: j != depot} >= 0, sparse;    # the load on the arc

s.t. deliver{j in C}: sum{i in V} f[i,j] - sum{i in C} f[j,i] = demand[j];
s.t. least{(i,j) in A: j != depot}: f[i,j] >= demand[j] * x[i,j];
s.t. most{(i,j) in A: j != depot}: f[i,j] <= (Q - demand[i]) * x[i,j];
