# Summary: circuit with a position on each arc
# Thesis: FForteCircuito
# Size: n^3 Q columns, n^3 rows
include "parts/home-positions.mod";

set Out := {k in C, (i,j) in A, h in H[i,j]: i != k and j != depot and (j = k or h < Q)};

# 1 if arc (i,j) is at position h on the route of k: before k for w1, after k for w2.
var w1 "(4.23)" {Out} binary, sparse;
var w2 "(4.24)" {Home} binary, sparse;

s.t. start "(4.17)" {k in C}: sum{j in C, h in 1..Q} w1[k,depot,j,h] = 1;
s.t. outward "(4.18)" {k in C, j in C, h in 1..Q - 1: j != k}: sum{i in V} w1[k,i,j,h] = sum{i in C} w1[k,j,i,h+1];
s.t. turn "(4.19)" {k in C, h in 1..Q}: sum{i in V} w1[k,i,k,h] = sum{i in V} w2[k,k,i,h+1];
s.t. homeward "(4.20)" {k in C, j in C, h in 2..Q: j != k}: sum{i in C} w2[k,i,j,h] = sum{i in V} w2[k,j,i,h+1];
s.t. finish "(4.21)" {k in C}: sum{i in C} w2[k,i,depot,Q+1] = 1;
s.t. link "(4.22)" {k in C, (i,j) in A}: sum{h in H[i,j]} (w1[k,i,j,h] + w2[k,i,j,h]) <= x[i,j];
