printf "%g %g %g %g %g\n", 7 mod -3, -7 mod 3, 7.5 mod 2, 5 mod 0, -7 div 2;
printf "%g %g %g %g %g\n", -2 ^ 2, 2 ** -1, 2 ^ 3 ^ 2, 3 less 5, 5 less 3 + 1;
printf "%g %g %g %g %g %g\n", round(2.5), round(-2.5), round(1234.567, -2), trunc(-2.567, 2), ceil(-1.5), floor(-0.2);
printf "%.12g %.12g %.12g %.12g %.12g\n", sin(1), cos(1), tan(1), atan(2), atan(-1, -2);
printf "%.12g %.12g %.12g %.12g %g\n", exp(2), log(3), log10(500), sqrt(2), abs(-3);
printf "%g %g %g %g\n", min(3, 1, 2), max(4), prod{i in 1..5} i, sum{i in 1..3} i * 2 + 1;
printf "%g %g\n", min{i in 2..9 by 3} -i, max{i in {1, 5}, j in 1..i} i * j;
printf "%s|%s|%s|%d\n", 'a' & 1 / 3 & 1e20, substr('abcdef', 3), substr(12345, 2, 2), length(1 / 4);
printf "%g %s %s\n", '3' + 1, (1 < 'a'), ('b' > 'B');
printf "[%5d] [%-5d] [%05d] [%+d] [% d] [%.3d] [%i]\n", 1, 2, -3, 4, 5, 6, 6.5;
printf "[%8.3f] [%-8.0f] [%#.0f] [%e] [%.2E] [%g] [%G] [%#g] [%010.2f]\n", 3.14159, 2.5, 1, 12345.678, 0.00012, 1e-5, 1e-10, 2, -1.005;
printf "[%6s] [%-6s] [%.2s] 100%% \\ \t.\n", 'ab', 'ab', 'abcdef';
printf "%g %g\n", if 1 > 2 then 5, if 0 then 1 else if 2 then 3 else 4;
param t := str2time('1998-07-14 13:47:09 +0530', '%Y-%m-%d %H:%M:%S %z');
printf "%.0f %.0f\n", t, str2time('3 February 69', '%d %b %y');
for {u in {t, 0, 1104537600, -86400 * 400}}
  printf "%s %s\n", time2str(u, '%a %A %b %B %C %d %D %e %F %g %G %h %H'), time2str(u, '%I %j %k %l %m %M %p %P %R %S %T %u %U %V %w %W %y %Y %%');
end;
