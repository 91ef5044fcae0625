# Summary: pq with whole demands, and loads in place of positions
# Size: n^2 Q columns, n^2 rows
include "parts/zero-demands.mod";

check{j in C}: demand[j] = floor(demand[j]);    # the demands must be whole; cvrp-scf takes any

set L{(i,j) in A} := if j = depot then {0} else demand[j]..Q - demand[i];    # the loads that an arc can have

var z{(i,j) in A, q in L[i,j]} binary, sparse;    # 1 if arc (i,j) carries q

s.t. onward{j in C, q in demand[j]..Q}: sum{i in V} z[i,j,q] = sum{i in V} z[j,i,q - demand[j]];
s.t. load{(i,j) in A}: sum{q in L[i,j]} z[i,j,q] = x[i,j];
