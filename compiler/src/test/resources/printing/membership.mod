# A set that is only tested is never built, so neither its size nor the data of its other members matter.
set Missing;
param u{1..2};
set S dimen 3 within {1..10, 1..1e6, 1..1e6};
set R dimen 3 within {p in 1..10, a in 1..1e6, b in 1..1e6: a <= b};
display S, R;
printf "%d %d\n", ((1,2,3) in {1..1e5, 1..1e5, 1..1e5}), ((1,2,0) in {1..1e5, 1..1e5, 1..1e5});
for {(a,b) in {(1,2), (2,1), (3,4), (0,1)}} {
  printf "%d", ((a,b) in {i in 1..1e6, j in i..1e6: i < j});
  printf "%d", ((a,b) in (1..1e6 cross 1..1e6) diff {(3,4)});
  printf "%d", ((a,b) in {1..1e6, 1..1e6} union {(0,1)});
  printf "%d", ((a,b) in {1..1e6, 1..1e6} symdiff {(3,4), (0,1)});
  printf "%d", ((a,b) in {1..1e6, 1..1e6} inter {(a,2), (b,b)});
  printf "%d", ((a,b) in if a > 1 then {1..1e6, 1..1e6} else {(0,1)});
  printf "%d", (a in {(1,j) in {1..1e6, 2..1e6}});
  printf "%d\n", ({(a,b)} within {i in 1..1e6, j in 1..1e6: i < j});
}
printf "%d %d %d\n", (1 in {i in 1..2: u[i] > 0}), (1 in {1} union Missing), (1 in {1, 1});

param p{{1..1e6, 1..1e6}} default 1;
param q{(i,j) in {1..1e6, 1..1e6} diff {(1,1)}} := i + j, in {k in 1..1e9: k > 2};
param r{{1} union Missing} := 3;
var a{{i in 1..1e6, j in 1..1e6: i < j}} >= 1;
var b{i in 1..1e5, j in i..1e5, k in j..1e5} >= k;
var c{i in 1..2: u[i] > 0} >= 2;
var d{i in 1..8760, j in 1..8760: i <= j} >= j;
minimize z: p[1,2] * a[1,2] + q[1,2] * b[1,2,3] + r[1] * c[1] + d[5,7];
solve;
display z;
data;
param u := 1 1;
set S := (1,1,1);
set R := (1,2,3);
end;
