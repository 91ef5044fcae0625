# Summary: mtz with lifted rows and bounds
# Size: n^2 columns, n^2 rows
include "scheme.mod";

# The position of a customer on its route. The rows imply these bounds, except at Q = 1.
var u{C} >= 1, <= Q;

s.t. order "(2.31)" {i in C, j in C: i != j}: u[i] - u[j] + Q * x[i,j] + (Q - 2) * x[j,i] <= Q - 1;
s.t. earliest "(2.32)" {i in C}: u[i] >= 1 + sum{j in C} x[j,i];
s.t. latest "(2.33)" {i in C}: u[i] <= Q - (Q - 2) * x[depot,i] - sum{j in C} x[i,j];
