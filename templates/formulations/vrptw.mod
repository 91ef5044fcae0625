# Summary: cvrp-scf with time windows, and a longest duration and distance
# Size: n^2 columns, n^2 rows
include "cvrp-scf.mod";
include "parts/times.mod";

set Durations := {max_duration};
set Distances := {max_distance};

include "parts/schedule.mod";
