# Each rule for names in files, and each kind of row, column and bound.
set S := {'a b', 'é', '1', 1, -3, 2.5, 'x-y', "it's"};
param weight default 2;
var x{S} >= 0, <= 4;
var free integer >= -2, <= 7;
var inflow{1..2} binary;
var RHS = 1;
var e9;
var pick{subsets(1..2)} >= 0;
var a_name_that_goes_on_for_so_long_that_it_cannot_be_kept_whole_in_any_of_the_three_formats{i in 1..2} <= -i;
maximize gain "(1)": sum{s in S} weight * x[s] + 1.5 * free - inflow[1] + e9 + 7;
s.t. bounds "(2)": 1 <= sum{s in S} x[s] / 4 + RHS <= 6;
s.t. tie{i in 1..2}: e9 + inflow[i] = sum{P in subsets(1..2): i in P} pick[P];
s.t. least: -sum{P in subsets(1..2)} pick[P] >= -3;
s.t. long: sum{i in 1..2} a_name_that_goes_on_for_so_long_that_it_cannot_be_kept_whole_in_any_of_the_three_formats[i] <= 0;
