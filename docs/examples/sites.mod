# Which depots should open, and which of them serves each town?
set S;                                  # the sites
set T;                                  # the towns
param km{S, T};
param need{T};                          # loads a week
param fixed default 40;                 # the weekly cost of a depot
param far default 1;                    # the cost of a load for each km
param room default 30;                  # the most loads from one depot

var open{S} binary;
var send{S, T} >= 0;

minimize cost: sum{s in S} fixed * open[s] + sum{s in S, t in T} far * km[s,t] * send[s,t];

s.t. serve{t in T}: sum{s in S} send[s,t] = need[t];
s.t. supply{s in S}: sum{t in T} send[s,t] <= room * open[s];
