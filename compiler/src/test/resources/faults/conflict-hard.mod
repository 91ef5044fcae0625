# Twice a sum of whole numbers is never odd, which presolve sees at once. Whether the rows of a market split can hold without that
# row takes far longer to find out.
set I := 1..6; set J := 1..60;
param a{i in I, j in J} := floor(Uniform(0, 100));
var x{J} binary;
s.t. odd: sum{j in J} 2 * x[j] = 61;
s.t. split{i in I}: sum{j in J} a[i,j] * x[j] = floor(sum{j in J} a[i,j] / 2);
