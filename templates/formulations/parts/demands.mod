# Customers that differ in demand. Q is then the most that a route can carry.
include "scheme.mod";

param demand{V} >= 0, <= Q;             # an instance file supplies it; the depot has 0
