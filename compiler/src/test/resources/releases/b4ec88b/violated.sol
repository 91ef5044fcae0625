x(a) 9
y 1
