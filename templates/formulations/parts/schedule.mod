# Times and distances along the arcs x[i,j], in the manner of Miller, Tucker and Zemlin (1960). Only a limit that exists gets rows.
# The including file has parts/times.mod, and the sets Durations and Distances of the limits that its vehicles have.
param leg{(i,j) in A} := service[i] + travel[i,j];
param busiest := min(max{d in Durations} d, sum{i in V} max{j in V: j != i} leg[i,j]);
param horizon := min(due[depot], max{i in V} ready[i] + busiest);       # no route gains by starting after the last window opens
param longest := min(max{d in Durations} d, horizon);
param farthest := min(max{d in Distances} d, sum{i in V} max{j in V: j != i} c[i,j]);

set Shifts := if exists{d in Durations} d < Infinity then C else {};
set Timed := if exists{i in V} due[i] < Infinity then C else Shifts;
set Measured := if exists{d in Distances} d < Infinity then C else {};

var start{j in Timed} >= ready[j], <= min(due[j], horizon);             # when service begins
param overlap{i in C, j in C: i != j} := min(due[i], horizon) + leg[i,j] - ready[j];

s.t. drive_off{j in Timed}: start[j] >= (ready[depot] + leg[depot,j]) * x[depot,j];
s.t. drive_on{i in Timed, j in Timed: i != j and overlap[i,j] > 0}:
    start[j] >= start[i] + leg[i,j] - overlap[i,j] * (1 - x[i,j]);
s.t. drive_back{i in Timed}: start[i] + leg[i,depot] * x[i,depot] <= horizon;

var departure{Shifts} >= 0, <= horizon;                                 # when the route that serves j begins
var duration{Shifts} >= 0, <= longest;                                  # of the route that ends with j

s.t. depart{j in Shifts}: departure[j] <= start[j] - leg[depot,j] * x[depot,j];
s.t. same_departure{i in Shifts, j in Shifts: i != j}: departure[j] <= departure[i] + horizon * (1 - x[i,j]);
s.t. shift{i in Shifts}: duration[i] >= start[i] + leg[i,depot] * x[i,depot] - departure[i] - horizon * (1 - x[i,depot]);

var distance{Measured} >= 0, <= farthest;                               # up to j, and back to the depot if j is the last

s.t. measure_first{j in Measured}: distance[j] >= c[depot,j] * x[depot,j] + c[j,depot] * x[j,depot];
s.t. measure_next{i in Measured, j in Measured: i != j}:
    distance[j] >= distance[i] + c[i,j] * x[i,j] + c[j,depot] * x[j,depot] - farthest * (1 - x[i,j]);
