# Summary: subtour without the rounding; the projection of scf
# Size: n^2 columns, 2^n rows
include "scheme.mod";

s.t. inside "(2.13)" {S in subsets(C, 2..card(C))}:
  sum{i in S, j in S} x[i,j] <= card(S) - card(S) / Q;
