# Finds the inequality (2.7) that a fractional solution violates most. The objective is negative if there is one.
set V;
param depot symbolic in V;
param Q integer >= 1;
param demand{V} integer >= 0;
set E within V cross V;                 # the arcs that carry flow into a customer
param flow{V, V} default 0;

var inside{V diff {depot}} binary, sparse;    # 1 for the customers of the set
var enters{E} >= 0;                     # 1 for the arcs into the set
var routes integer >= 1, <= 1 + floor(sum{i in V} demand[i] / Q);

minimize slack: sum{(i,j) in E} flow[i,j] * enters[i,j] - routes;

s.t. crossing{(i,j) in E}: enters[i,j] >= inside[j] - inside[i];
s.t. needed: sum{i in V} demand[i] * inside[i] >= Q * (routes - 1) + 1;

# Taking j along with i never adds flow into the set when they exchange as much as enters j.
s.t. together{(i,j) in E: i != depot and flow[i,j] + flow[j,i] >= sum{(k,j) in E} flow[k,j] - 1e-9}:
  inside[j] >= inside[i];
