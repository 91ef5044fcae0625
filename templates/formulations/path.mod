# Summary: a short path from each customer to the depot
# Thesis: FCaminho
# Size: n^3 columns, n^3 rows
include "parts/homebound.mod";

s.t. link "(4.6)" {k in C, (i,j) in A: i != depot and j != k}: g[k,i,j] <= x[i,j];
