set J := 1..3;
var slot{J} integer >= 1, <= 4;
var load >= 0, <= 30;
s.t. apart: alldiff{j in J} slot[j];
s.t. either: load <= 4 or load >= 12;
s.t. need: load + slot[1] >= 9;
s.t. late: slot[2] >= 3 ==> load >= 14;
minimize cost: sum{j in J} j * slot[j] + <<10; 1, 2>> load + 3 * abs(slot[3] - 2);
