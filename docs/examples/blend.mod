# Blend roasted coffee for the least cost, within limits on each flavour. A linear program with dual values.
set Bean;
set Flavour;
param price{Bean} >= 0;                 # for a kilogram
param stock{Bean} >= 0;
param score{Bean, Flavour} >= 0, <= 10;
param least{Flavour} default 0;
param most{Flavour} default 10;
param batch > 0;

var kilos{b in Bean} >= 0, <= stock[b];

minimize cost: sum{b in Bean} price[b] * kilos[b];

s.t. fill: sum{b in Bean} kilos[b] = batch;
s.t. taste{f in Flavour}: least[f] * batch <= sum{b in Bean} score[b,f] * kilos[b] <= most[f] * batch;

solve;

printf{b in Bean: kilos[b] > 0} "%-10s %6.1f kg\n", b, kilos[b];
printf{f in Flavour: taste[f].dual != 0} "one point of %s is worth %.2f\n", f, abs(taste[f].dual) * batch;

data;

param batch := 100;

param: Bean: price stock :=
  Huila       9.5   60
  Sidama     12.0   40
  Cerrado     6.5   80
  'Dak Lak'   4.0   50;

param: Flavour: least most :=
  acidity  5  7
  body     6  .
  bitter   .  4;

param score: acidity body bitter :=
  Huila      7  6  3
  Sidama     9  4  2
  Cerrado    4  7  4
  'Dak Lak'  2  8  8;

end;
