# What glpsol accepts although its manual does not say so.
set S dimen 3;
set T{i in 1..3} data S(3,2,1) default {(0,0)};
set U, data S(2,3,1);
set W{i in {'x', 'y', 'z'}, j in {'a', 'b', 'c'}} data S(1,2,3) within 1..2;
display T[1], T[2], T[3], U, W;

param q symbolic within {'a', 'b'} := 'a';
param dots{1..2} symbolic;
param grid{1..2, 1..2} default 7;
set Marks dimen 2;
display q, dots, grid[1,1], grid[1,2], Marks, (1, q);

var b logical;
var x{i in 1..3} >= if i = 1 then 1 else x[i-1].lb + 1;
s.t. c{i in 1..2}: x[i] >= if i = 2 then c[1].lb + 1 else 4;
s.t. d: 2 * b <= 3;
maximize z: b - sum{i in 1..3} x[i];
solve;
display b, x[3].lb, c[2].lb, z;
data;
set S := (x,a,1) (y,b,1) (z,c,2);
param dots := 1 . 2 a;
'param' 'grid' ('tr') : 1 2 := 1 '.' 2  2 3 4;
set Marks : a b := 1 '+' - ;
end;
