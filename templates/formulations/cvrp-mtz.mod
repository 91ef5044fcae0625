# Summary: mtz with demands
# Size: n^2 columns, n^2 rows
include "parts/zero-demands.mod";

var u{j in C} >= demand[j], <= Q;       # what the route has delivered once it leaves j

s.t. order{i in C, j in C: i != j}: u[i] - u[j] + Q * x[i,j] <= Q - demand[j];
