* Trays of three kinds of loaf, for one oven and one sack of flour.
NAME          BAKERY
OBJSENSE
    MAX
ROWS
 N  profit
 L  use_oven
 L  use_flour
COLUMNS
    bake_rye   profit  30   use_oven   2
    bake_rye   use_flour  4
    bake_wheat profit  20   use_oven   1
    bake_wheat use_flour  3
    bake_spelt profit  24   use_oven   2
    bake_spelt use_flour  4
RHS
    RHS        use_oven  16   use_flour  42
BOUNDS
 UP BND        bake_rye  6
ENDATA
