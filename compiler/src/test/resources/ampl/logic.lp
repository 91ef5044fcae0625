Minimize
 z: -3 x - y - 2 w + 5 b
Subject To
 c: x + w <= 5
 d: b = 0 -> y <= 1
Bounds
 x <= 4
 y <= 4
 2 <= w <= 4
Binaries
 b
Semi-continuous
 w
SOS
 s: S2:: x:1 y:2 w:3
End
