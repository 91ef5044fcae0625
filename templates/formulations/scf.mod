# Summary: a single commodity flows along the routes
# Thesis: FFAgregado
# Size: n^2 columns, n^2 rows
include "parts/flow.mod";

s.t. load "(2.11)" {(i,j) in A: j != depot}: f[i,j] <= Q * x[i,j];
