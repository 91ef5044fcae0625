# Summary: Miller-Tucker-Zemlin potentials order the customers
# Size: n^2 columns, n^2 rows
include "scheme.mod";

var u "(2.29)" {C};

s.t. order "(2.28)" {i in C, j in C: i != j}: u[i] - u[j] + Q * x[i,j] <= Q - 1;
