# Summary: each arc has a position on its route, after Picard and Queyranne
# Thesis: FPQM
# Size: n^2 Q columns, n^2 rows
include "parts/positions.mod";

var z "(3.4)" {(i,j) in A, h in H[i,j]} binary, sparse;    # 1 if arc (i,j) is at position h

s.t. onward "(3.1), (3.2)" {j in C, h in 1..Q}: sum{i in V} z[i,j,h] = sum{i in V} z[j,i,h+1];
s.t. position "(3.3)" {(i,j) in A}: sum{h in H[i,j]} z[i,j,h] = x[i,j];
