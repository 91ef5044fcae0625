# Summary: path with a position on each arc
# Thesis: FForteCaminho
# Size: n^3 Q columns, n^3 rows
include "parts/home-positions.mod";

var v "(4.13)" {Home} binary, sparse;   # 1 if arc (i,j) is at position h on the way home from k
var at "(4.14)" {C, 1..Q} binary;       # 1 if customer k is at position h

s.t. placed "(4.8)" {k in C}: sum{h in 1..Q} at[k,h] = 1;
s.t. set_out "(4.9)" {k in C, h in 1..Q}: at[k,h] = sum{j in V} v[k,k,j,h+1];
s.t. go_on "(4.10)" {k in C, j in C, h in 2..Q: j != k}: sum{i in C} v[k,i,j,h] = sum{i in V} v[k,j,i,h+1];
s.t. come_home "(4.11)" {k in C}: sum{i in C} v[k,i,depot,Q+1] = 1;
s.t. link "(4.12)" {k in C, (i,j) in A: i != depot and j != k}: sum{h in H[i,j]} v[k,i,j,h] <= x[i,j];
