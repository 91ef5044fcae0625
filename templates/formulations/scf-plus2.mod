# Summary: scf-plus with bounds that look at the neighbouring arc
# Thesis: FFAgregado++
# Size: n^2 columns, n^2 rows
include "scf-plus.mod";

s.t. second "(3.11)" {i in C, j in C: i != j}: f[i,j] <= (Q - 2) * x[i,j] + x[depot,i];
s.t. last "(3.12)" {i in C, j in C: i != j}: f[i,j] >= 2 * x[i,j] - x[j,depot];
