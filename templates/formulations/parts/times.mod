# Opening hours, and how long a route may be. An instance file supplies those that it has, with times of day in minutes.
include "parts/instance.mod";

param ready{V} >= 0, default 0;                 # service begins no earlier; a vehicle that comes before waits
param due{V} >= 0, default Infinity;            # and no later. At the depot, routes begin and end between the two
param service{V} >= 0, default 0;               # how long a stop takes. The depot's is spent before driving off
param speed > 0, default 60;                    # the distance in 60 units of time
param travel{(i,j) in A} >= 0, default c[i,j] * (60 / speed);

param max_duration >= 0, default Infinity;      # from a route's start, which is free, to its return, with all waiting
param max_distance >= 0, default Infinity;
