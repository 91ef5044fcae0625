NAME t
ROWS
 N z
 L c
 L d
COLUMNS
 x z -3 c 1
 y z -1 d 1
 w z -2 c 1
 b z 5
RHS
 R c 5 d 1
BOUNDS
 UP B x 4
 UP B y 4
 LO B w 2
 SC B w 4
 BV B b
SOS
 S2 s
 x 1
 y 2
 w 3
INDICATORS
 IF d b 0
ENDATA
