set V;                                    # an instance file supplies V, depot, c and Q
param depot symbolic in V;
param Q integer >= 1;                     # the most customers that one van can serve
set C := V diff {depot};
set A := {i in V, j in V: i != j};
param c{A};

var x{A} binary;                          # 1 if a van drives from i to j
var served{C} >= 1, <= Q;                 # how many customers the van has served by now

minimize cost: sum{(i,j) in A} c[i,j] * x[i,j];

s.t. enter{j in C}: sum{(i,j) in A} x[i,j] = 1;
s.t. leave{i in C}: sum{(i,j) in A} x[i,j] = 1;
s.t. count{i in C, j in C: i != j}: served[j] >= served[i] + 1 - Q * (1 - x[i,j]);
