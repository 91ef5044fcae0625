# Summary: cvrp-pq in which no route turns straight back
# Size: n^2 Q columns, n^2 Q rows
include "cvrp-pq.mod";

s.t. no_return{j in C, k in C, q in demand[j] + demand[k]..Q: j != k}:
  z[j,k,q - demand[j]] <= sum{i in V: i != k} z[i,j,q];
