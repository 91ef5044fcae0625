# The scheme that all arc formulations start from: each customer is entered once and left once.
# Equation numbers are those of Godinho (2011).
include "parts/instance.mod";

var x "(2.5)" {A} binary, sparse;       # 1 if a route uses the arc

minimize cost "(2.1)": sum{(i,j) in A} c[i,j] * x[i,j];

s.t. enter "(2.2)" {j in C}: sum{i in V} x[i,j] = 1;
s.t. leave "(2.3)" {i in C}: sum{j in V} x[i,j] = 1;
