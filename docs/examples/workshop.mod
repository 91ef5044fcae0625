# What should a workshop make this week?
set Product;
param profit{Product};                  # for each piece
param hours{Product};                   # of work for each piece
param orders{Product};                  # the most that can be sold
param available default 120;            # hours of work

var make{p in Product} >= 0, <= orders[p];

maximize total: sum{p in Product} profit[p] * make[p];

s.t. work: sum{p in Product} hours[p] * make[p] <= available;
