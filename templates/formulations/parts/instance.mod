# The data of the unit-demand routing problem. An instance file supplies V, depot, c and, if it has a capacity, Q.
set V;                                  # the vertices
param depot symbolic in V;
param Q integer >= 1;                   # the most customers on a route
set C := V diff {depot};                # the customers, V' in the thesis
set A := {i in V, j in V: i != j};      # the arcs
param c{A};
