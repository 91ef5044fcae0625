# The time-dependent travelling salesman's problem: what an arc costs depends on its position in the tour.
include "pq.mod";

param growth default 0.5;               # traffic builds up, so each leg is slower by this share of its free time
param time{(i,j) in A, h in H[i,j]} := c[i,j] * (1 + growth * (h - 1));

minimize duration: sum{(i,j) in A, h in H[i,j]} time[i,j,h] * z[i,j,h];

objective duration;                     # in the place of pq's own
