# One flow that leaves a unit at each customer.
include "scheme.mod";

var f "(2.12)" {(i,j) in A: j != depot} >= 0, sparse;    # the customers still to visit, j included

s.t. supply "(2.9)": sum{j in C} f[depot,j] = card(C);
s.t. deliver "(2.10)" {j in C}: sum{i in V} f[i,j] - sum{i in C} f[j,i] = 1;
