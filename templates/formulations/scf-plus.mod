# Summary: scf with the flow bounded on both sides
# Thesis: FFAgregado+
# Size: n^2 columns, n^2 rows
include "parts/flow.mod";

s.t. first_least "(2.14)" {j in C}: f[depot,j] >= x[depot,j];
s.t. first_most "(2.14)" {j in C}: f[depot,j] <= Q * x[depot,j];
s.t. later_least "(2.15)" {i in C, j in C: i != j}: f[i,j] >= x[i,j];
s.t. later_most "(2.15)" {i in C, j in C: i != j}: f[i,j] <= (Q - 1) * x[i,j];
