Maximize
 gain: 3 a + 2 b + 4 c
Subject To
 room: a + b + 2 c <= 7
 pair: a - b <= 1
Bounds
 c <= 2
General
 a c
End
