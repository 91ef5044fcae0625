# Summary: also counts the neighbours of a set; the projection of scf-plus
# Size: n^2 columns, 2^n rows
include "scheme.mod";

s.t. star "(2.16)" {S in subsets(C, 1..card(C))}:
  sum{i in S, j in S} x[i,j] + sum{i in S, j in C diff S} (x[i,j] + x[j,i]) / Q <= card(S) - card(S) / Q;
