# The arcs and positions that can lie between customer k and the end of its route.
include "parts/positions.mod";

set Home := {k in C, (i,j) in A, h in H[i,j]: i != depot and j != k and (i = k or j = depot or h >= 3)};
