# Summary: partition with demands, whose routes are generated as they are needed
# Size: generated columns, n rows
include "parts/instance.mod";

param demand{V} >= 0, <= Q;             # an instance file supplies it; the depot has 0

# mipc supplies the routes that matter. Each keeps to the capacity, and is named after its customers: r4_18_6.
set R;
set Legs dimen 3;                       # (r,i,j) if the route r goes from i straight to j

var route "(2.36)" {R} binary;

minimize cost "(2.34)": sum{(r,i,j) in Legs} c[i,j] * route[r];

s.t. cover "(2.35)" {j in C}: sum{(r,i,j) in Legs} route[r] = 1;
