x(a) 3
y 1
