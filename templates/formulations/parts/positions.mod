# The positions that an arc can have. They count from the end of a route: the last customer is at Q,
# the arc back to the depot at Q + 1, and a short route leaves the depot at a position above 1.
include "scheme.mod";

set H{(i,j) in A} := if i = depot then 1..Q else if j = depot then {Q + 1} else 2..Q;
