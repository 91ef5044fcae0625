# Summary: enough routes enter every set of customers
# Thesis: FCorte
# Size: n^2 columns, 2^n rows
include "scheme.mod";

s.t. capacity "(2.7)" {S in subsets(C, 1..card(C))}:
  sum{i in V diff S, j in S} x[i,j] >= ceil(card(S) / Q);
