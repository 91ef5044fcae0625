# Summary: circuit-strong in which circuits that share an arc agree on its position
# Thesis: FCircComb
# Size: n^3 Q columns, n^3 Q rows
include "circuit-strong.mod";

s.t. same_head "(4.30)" {k in C, (i,j) in A, h in H[i,j]:
                         j != depot and j != k and ((k,i,j,h) in Out or (k,i,j,h) in Home)}:
  w1[k,i,j,h] + w2[k,i,j,h] <= w1[j,i,j,h];
s.t. same_tail "(4.31)" {k in C, (i,j) in A, h in H[i,j]:
                         i != depot and i != k and ((k,i,j,h) in Out or (k,i,j,h) in Home)}:
  w1[k,i,j,h] + w2[k,i,j,h] <= w2[i,i,j,h];
