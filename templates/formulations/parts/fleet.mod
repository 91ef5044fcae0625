# Kinds of vehicle, and the demands that they carry. An instance file supplies them. Without any, all vehicles are alike.
include "parts/times.mod";

param demand{V} >= 0;                           # the depot has 0

set K default {"vehicle"};
param available{K} integer >= 0, default Infinity;
param capacity{K} >= 0, default Q;
param fixed_cost{K} >= 0, default 0;            # for each route
param distance_cost{K} >= 0, default 1;         # for each unit of c
param duration_limit{K} >= 0, default max_duration;
param distance_limit{K} >= 0, default max_distance;
