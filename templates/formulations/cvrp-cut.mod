# Summary: cut with demands
# Size: n^2 columns, 2^n rows
include "parts/demands.mod";

# The 1e-9 keeps demands such as 0.1 from asking for one route too many.
s.t. capacity "(2.7)" {S in subsets(C, 1..card(C))}:
  sum{i in V diff S, j in S} x[i,j] >= max(1, ceil(sum{j in S} demand[j] / Q - 1e-9));
