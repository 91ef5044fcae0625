# Loops after solve that an index drives.
set N := 1..160;
set E := setof{i in N, step in {3, 11}} (i, 1 + (i * step) mod 160);
set D{i in N} := {1 + i * 7 mod 160};
param a{N, N} default 0;
param zone{i in N} := 1 + i mod 13;
var x{i in N} >= i / 4;
minimize total: sum{i in N} x[i];
s.t. least{i in N}: sum{j in N} a[i,j] * x[j] + x[i] >= 0;
solve;
printf{i in N} "%g %g %g\n", sum{j in N} a[i,j] * x[j], sum{j in N: (j,i) in E} x[j], sum{j in N: j > i - 3 and j <= i} x[j];
printf{i in N, j in N: zone[j] = i and x[j] > 39} "%d %d\n", i, j;
for{i in N: exists{j in N} a[j,i] * x[j] > 0} printf{j in N: i in D[j]} "%d holds %d\n", j, i;
check{i in N, j in N}: a[i,j] = 0 or x[j] > 0;
data;
param a := 1 2 0.5  7 40 2  7 3 1  30 30 4  40 1 0.25;
end;
