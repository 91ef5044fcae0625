# When should a brewery brew? Each brew has a fixed cost, and beer in store costs by the week.
# A mixed-integer program that reads its demands from a CSV file.
set Week;
param demand{Week} >= 0;
param setup default 400;
param holding default 2;
param kettle default 220;

table weeks IN "CSV" "batches.csv": Week <- [week], demand;

check{w in Week: w > 1}: w - 1 in Week;

var brews{Week} binary;
var brewed{Week} >= 0;
var stored{Week} >= 0;

minimize cost: sum{w in Week} (setup * brews[w] + holding * stored[w]);

s.t. balance{w in Week}: (if w > 1 then stored[w-1]) + brewed[w] = demand[w] + stored[w];
s.t. needs_brew{w in Week}: brewed[w] <= kettle * brews[w];

solve;

printf{w in Week: brews[w]} "week %d: brew %g\n", w, brewed[w];

end;
