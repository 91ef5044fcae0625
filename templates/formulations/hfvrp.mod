# Summary: vrptw for a mixed fleet, with k kinds of vehicle
# Size: k n^2 columns, n^2 rows
include "parts/fleet.mod";

var x{A} binary;                        # 1 if a route uses the arc
var y{A, K} binary;                     # and with which kind of vehicle

minimize cost: sum{(i,j) in A, k in K} (distance_cost[k] * c[i,j] + (if i = depot then fixed_cost[k])) * y[i,j,k];

s.t. enter{j in C}: sum{(i,j) in A} x[i,j] = 1;
s.t. one_kind{(i,j) in A}: sum{k in K} y[i,j,k] = x[i,j];
s.t. same_kind{j in C, k in K}: sum{(i,j) in A} y[i,j,k] = sum{(j,i) in A} y[j,i,k];
s.t. fleet{k in K: available[k] < Infinity}: sum{j in C} y[depot,j,k] <= available[k];

var f{(i,j) in A: j != depot} >= 0;     # the load on the arc

s.t. deliver{j in C}: sum{(i,j) in A} f[i,j] - sum{i in C: i != j} f[j,i] = demand[j];
s.t. least{(i,j) in A: j != depot}: f[i,j] >= demand[j] * x[i,j];
s.t. most{(i,j) in A: j != depot}: f[i,j] <= sum{k in K} (capacity[k] - demand[i]) * y[i,j,k];

set Z := {j in C: demand[j] = 0};       # a load cannot tie a cycle of these to the depot
var rank{Z} >= 0;

s.t. no_empty_cycle{i in Z, j in Z: i != j}: rank[i] - rank[j] + card(Z) * x[i,j] <= card(Z) - 1;

set Durations := setof{k in K} duration_limit[k];
set Distances := setof{k in K} distance_limit[k];

include "parts/schedule.mod";

s.t. kind_duration{j in Shifts}: duration[j] <= sum{(i,j) in A, k in K} min(duration_limit[k], longest) * y[i,j,k];
s.t. kind_distance{j in Measured}: distance[j] <= sum{(i,j) in A, k in K} min(distance_limit[k], farthest) * y[i,j,k];
