include "hfvrp.mod";

s.t. narrow: sum{i in V: i != "Bay"} y[i,"Bay","van"] = 0;
