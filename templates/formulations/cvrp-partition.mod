# Summary: partition with demands, times and a mixed fleet; routes made as needed
# Size: generated columns, n rows
include "parts/fleet.mod";

# mipc supplies the routes that matter. Each keeps to the windows and to the limits of its vehicle, and is named after its customers: r4_18_6.
set R;
set Legs dimen 3;                       # (r,i,j) if the route r goes from i straight to j
param kind{R} symbolic in K, default "vehicle";

var route "(2.36)" {R} binary;

minimize cost "(2.34)": sum{r in R} (fixed_cost[kind[r]] + distance_cost[kind[r]] * sum{(r,i,j) in Legs} c[i,j]) * route[r];

s.t. cover "(2.35)" {j in C}: sum{(r,i,j) in Legs} route[r] = 1;
s.t. fleet{k in K: available[k] < Infinity and exists{r in R} kind[r] = k}: sum{r in R: kind[r] = k} route[r] <= available[k];
