# Finds the inequality (3.13) for one k that a fractional solution violates most. The objective is negative if there is one.
# With every arc reversed it finds (3.14).
set V;
param depot symbolic in V;
param k integer >= 2;
set E within V cross V;                 # the arcs that carry flow into a customer
param flow{E};
param excess{E};                        # what an arc adds to the violation if it leads from S to S'
set C := V diff {depot};
set Inner := {(i,j) in E: i != depot and excess[i,j] != 0};

var reaches{C, 2..k} binary, sparse;    # 1 if the customer is in S_p or in a later set; S is the last
var target{C} binary;                   # 1 for the customers of S'
var counts{Inner} >= 0;                 # 1 for the arcs from S to S'
var skips{E, 1..k - 1} >= 0;            # 1 if the arc jumps over S_p

minimize slack: sum{(i,j) in E, p in 1..k - 1} flow[i,j] * skips[i,j,p] - sum{(i,j) in Inner} excess[i,j] * counts[i,j];

s.t. nested{i in C, p in 3..k}: reaches[i,p] <= reaches[i,p - 1];
s.t. early{j in C}: target[j] + reaches[j,min(3, k)] <= 1;
s.t. jumping{(i,j) in E, p in 1..k - 1: i = depot or p > 1}: skips[i,j,p] >= reaches[j,p + 1] - reaches[i,p];
s.t. from_last{(i,j) in Inner: excess[i,j] > 0}: counts[i,j] <= reaches[i,k];
s.t. to_target{(i,j) in Inner: excess[i,j] > 0}: counts[i,j] <= target[j];
s.t. unavoidable{(i,j) in Inner: excess[i,j] < 0}: counts[i,j] >= reaches[i,k] + target[j] - 1;
