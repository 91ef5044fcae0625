# Summary: one column for each set of customers that a route can serve
# Thesis: FPartição
# Size: n^Q columns, n rows
include "parts/instance.mod";

set R := subsets(C, 1..Q);

# The cheapest way from the depot through all of S that ends at j.
param reach{S in subsets(C, 1..Q - 1), j in S} :=
  if card(S) = 1 then c[depot,j] else min{i in S: i != j} (reach[S diff {j}, i] + c[i,j]);
param tour{S in R} := min{j in S} (c[j,depot] +
  if card(S) = 1 then c[depot,j] else min{i in S: i != j} (reach[S diff {j}, i] + c[i,j]));

var route "(2.36)" {R} binary;

minimize cost "(2.34)": sum{S in R} tour[S] * route[S];

s.t. cover "(2.35)" {j in C}: sum{S in R: j in S} route[S] = 1;
