# Summary: pq in which no route turns straight back
# Thesis: FPQM+
# Size: n^2 Q columns, n^2 Q rows
include "pq.mod";

s.t. no_return "(4.46)" {j in C, k in C, h in 1..Q - 1: j != k}: z[j,k,h+1] <= sum{i in V: i != k} z[i,j,h];
