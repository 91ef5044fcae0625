# A path from the depot to each customer k.
include "scheme.mod";

var y "(2.23)" {k in C, (i,j) in A: i != k and j != depot} binary, sparse;

s.t. depart "(2.17)" {k in C}: sum{j in C} y[k,depot,j] = 1;
s.t. proceed "(2.18)" {k in C, j in C: j != k}: sum{i in V} y[k,i,j] = sum{i in C} y[k,j,i];
s.t. arrive "(2.19)" {k in C}: sum{i in V} y[k,i,k] = 1;
