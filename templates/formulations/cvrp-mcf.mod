# Summary: mcf with demands
# Size: n^3 columns, n^3 rows
include "parts/demands.mod";
include "parts/outbound.mod";

s.t. load{(i,j) in A: j != depot}: sum{k in C} demand[k] * y[k,i,j] <= (Q - demand[i]) * x[i,j];
s.t. link{k in C, (i,j) in A: i != k and j != depot}: y[k,i,j] <= x[i,j];
