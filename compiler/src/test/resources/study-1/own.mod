set V;                                  # the vertices
param depot symbolic in V;
param Q integer >= 1;                   # the most customers on a route
set C := V diff {depot};                # the customers, V' in the thesis
set A := {i in V, j in V: i != j};      # the arcs
param c{A};

var x "(2.5)" {A} binary, sparse;       # 1 if a route uses the arc

minimize cost "(2.1)": sum{(i,j) in A} c[i,j] * x[i,j];

s.t. enter "(2.2)" {j in C}: sum{i in V} x[i,j] = 1;
s.t. leave "(2.3)" {i in C}: sum{j in V} x[i,j] = 1;

var f "(2.12)" {(i,j) in A: j != depot} >= 0, sparse;    # the customers still to visit, j included

s.t. supply "(2.9)": sum{j in C} f[depot,j] = card(C);
s.t. deliver "(2.10)" {j in C}: sum{i in V} f[i,j] - sum{i in C} f[j,i] = 1;

s.t. load "(2.11)" {(i,j) in A: j != depot}: f[i,j] <= Q * x[i,j];
