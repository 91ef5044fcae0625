# Summary: a short circuit through the depot for each customer
# Thesis: FCircuito
# Size: n^3 columns, n^3 rows
include "parts/outbound.mod";
include "parts/homebound.mod";

s.t. out_length "(4.1)" {k in C}: sum{(i,j) in A} y[k,i,j] <= Q;
s.t. link "(4.15)" {k in C, (i,j) in A}: y[k,i,j] + g[k,i,j] <= x[i,j];
s.t. round_length "(4.16)" {k in C}: sum{(i,j) in A} (y[k,i,j] + g[k,i,j]) <= Q + 1;
