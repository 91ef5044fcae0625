# Values on which a function that is nearly right gives another answer.
printf "%.17g %d %d\n", trunc(300000, -5), floor(300000 * 10^-5), if 10^-5 = 1e-5 then 1 else 0;
printf{k in -22..22} "%.17g %.17g\n", 10^k, log10(10^k);
set V := {0.1, 0.3, 0.5, 1, 1.005, 2.5, 2.675, 3, 7, 123456.789, 300000, 1000001};
printf{v in V, s in {-1, 1}, n in -5..3} "%.17g %.17g\n", round(s * v, n), trunc(s * v, n);
printf{v in V, w in {-3, -2, -0.5, 0.1, 0.5, 3}} "%.17g %.17g %.17g %.17g\n", v^w, v mod w, v div w, atan(v, w);
printf{v in V: v < 1e6} "%.17g %.17g %.17g %.17g %.17g\n", log(v), sin(v), cos(v), tan(v), atan(v);
printf "%.17g %.17g %g %g\n", exp(-10), exp(1), 1e-310, 0.1^310;

param p := 0;
printf "%g %g %g %s %f %e %d\n", -p, -1 * p, p / -1, -p, -p, -p, -p;
printf "%g %g %g %g %g %g\n", -p + 0, -p - 0, ceil(-0.5), trunc(-0.5), -1 div 2, -4 mod 2;
printf "%g %g %g %g %g %s\n", min(0, -p), max(-p, 0), -p less 0, sum{i in 1..1} -p, atan(-p, -1), -p & '';
display -p;
printf "%.100f\n", 0.1;

var x >= 0;
minimize z: x;
s.t. c: x <= 1;
solve;
printf "%g %g %g %.2f\n", -x, -x.val * 2, -1 * x, -x;
end;
