# Summary: circuit-combined in which an arc's position fixes its load
# Thesis: FCircCap+
# Size: n^3 Q columns, n^3 Q rows
include "circuit-combined.mod";

s.t. ahead "(5.6)" {(i,j) in A, h in H[i,j]: h < Q}:
  sum{k in C} w1[k,i,j,h] = (Q - h + 1) * w1[j,i,j,h];
s.t. behind "(5.7)" {(i,j) in A, h in H[i,j]: i != depot and (j = depot or h >= 3)}:
  sum{k in C} w2[k,i,j,h] <= (h - 1) * w2[i,i,j,h];
