# A routing formulation in which each customer knows the seats that are left after it.
include "scheme.mod";

var left{C} >= 0, <= Q - 1;

s.t. one_fewer "(1)" {i in C, j in C: i != j}: left[j] <= left[i] - 1 + Q * (1 - x[i,j]);
