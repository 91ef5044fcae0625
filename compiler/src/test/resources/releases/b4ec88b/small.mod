param limit default 4;
param item symbolic default 'a';
var x{{item}} >= 0;
var y integer >= 1;
maximize z: 3 * x[item] + y;
s.t. room "(1)": x[item] + y <= limit;
