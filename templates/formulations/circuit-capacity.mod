# Summary: circuit-combined with the load limits of mcf
# Thesis: FCircCap
# Size: n^3 Q columns, n^3 Q rows
include "circuit-combined.mod";

s.t. first_load "(5.2)" {j in C}: sum{k in C, h in 1..Q} w1[k,depot,j,h] <= Q * x[depot,j];
s.t. later_load "(5.3)" {i in C, j in C: i != j}: sum{k in C, h in 2..Q} w1[k,i,j,h] <= (Q - 1) * x[i,j];
