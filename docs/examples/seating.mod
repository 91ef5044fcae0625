# Seat guests at tables of three or four, so that those who like each other sit together.
# Set partitioning, written with the extension subsets.
set Guest;
param liking{Guest, Guest} default 0;

set Party := subsets(Guest, 3..4);

var seated{Party} binary;

maximize joy: sum{P in Party} (sum{a in P, b in P} liking[a,b]) * seated[P];

s.t. once{g in Guest}: sum{P in Party: g in P} seated[P] = 1;

solve;

for {P in Party: seated[P]} {
  printf "table:";
  printf{g in P} " %s", g;
  printf "\n";
}

data;

set Guest := A B C D E F G H I J;

param liking :=
  [A,*] B 5  C 2  H -9
  [B,*] D 4  J 3
  [C,*] E 6  F 1
  [D,*] A -4  G 5
  [F,*] I 7  H 2
  [G,*] J 4  E -3
  [H,*] I 3;

end;
