# Summary: few enough arcs lie inside every set of customers
# Thesis: FSub
# Size: n^2 columns, 2^n rows
include "scheme.mod";

s.t. inside "(2.8)" {S in subsets(C, 2..card(C))}:
  sum{i in S, j in S} x[i,j] <= card(S) - ceil(card(S) / Q);
