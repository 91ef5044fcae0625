# A load cannot tie a cycle of customers without demand to the depot, so these are put in an order.
include "parts/demands.mod";

set Z := {j in C: demand[j] = 0};

var rank{Z} >= 0;

s.t. no_empty_cycle{i in Z, j in Z: i != j}: rank[i] - rank[j] + card(Z) * x[i,j] <= card(Z) - 1;
