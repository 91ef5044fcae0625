# Summary: one commodity for each customer
# Thesis: FFDesagregado
# Size: n^3 columns, n^3 rows
include "parts/outbound.mod";

s.t. first_load "(2.20)" {j in C}: sum{k in C} y[k,depot,j] <= Q * x[depot,j];
s.t. later_load "(2.21)" {i in C, j in C: i != j}: sum{k in C} y[k,i,j] <= (Q - 1) * x[i,j];
s.t. link "(2.22)" {k in C, (i,j) in A: i != k and j != depot}: y[k,i,j] <= x[i,j];
