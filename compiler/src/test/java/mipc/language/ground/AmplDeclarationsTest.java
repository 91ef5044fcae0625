package mipc.language.ground;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import mipc.formats.emit.Format;
import mipc.testing.Cli;
import mipc.testing.Loaded;
import mipc.testing.Models;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmplDeclarationsTest {
    private static final String SETS = """
            set D circular = {'mo', 'tu', 'we'};
            set T ordered = 10..50 by 10;
            set R ordered by reversed T = {20, 40, 10};
            set N{k in 1..3} = k..k + 2;
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            first(T), last(D), member(2, T), card {t in T: t > 20}        | 10 we 20 3
            {d in D} next(d), {d in D} prev(d, D, 2)                      | tu we mo tu we mo
            {t in T: t < 30} (ord(t), next(t), prevw(t))                  | 1 20 50 2 30 10
            nextw(50, T), ord0(7, T), ord(40, T)                          | 10 0 4
            {r in R} r                                                    | 40 20 10
            {i in union{k in 1..3: k != 2} N[k]} i                        | 1 2 3 4 5
            {i in inter{k in 1..2} N[k]} i                                | 2 3
            (1 < 2 <= 2), (1 < 3 < 2), (0 ==> 0), (1 <==> 0)              | 1 0 1 0
            (2 in interval(2, 3]), (2.5 in interval[2, 3)), (2.5 in integer[1, 9]) | 0 1 0
            {i in integer(1, 4]} i, (7 in Integers)                       | 2 3 4 1
            <<0, 10; 1, 2, 5>> (12), <<{k in 1..2} k; 0, 1, 0>> (9, 1.5)  | 30 0.5
            max({t in T} t / 10, 3), numberof 2 in ({k in 1..3} k, 2)     | 5 2
            sum{if 1 > 2} 5, count{t in T} (t > 10), 1d2                  | 0 4 100
            sprintf('%02d%s', 7, char(ichar('a') + 1)), precision(1234, 2)| 07b 1200
            """)
    void expressionsHaveTheValuesThatTheBookDefines(String items, String values) {
        assertEquals(values + "\n", Models.printed(SETS + "print " + items + ";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            print next(50, T);                               | next(50, T) is undefined
            print ord(3, T);                                 | 3 is not in the set
            print {t in T, u in T: u = t} ord(t + 0);        | ord needs the set as its second argument
            check: 1 <= 2 <= 1;                              | this check fails
            param p in interval[0, 1) default 1; print p;    | p is 1, but must be in interval[0, 1)
            print {r in interval[0, 1]} r;                   | infinitely many members
            param p = 5; print p; data; param p := 6;        | p is 6, but must be = 5
            var x{if 1 > 2}; c: x >= 0;                      | x is outside the index set
            c: 1 >= 0; var x coeff c 1;                      | 'c' does not mention to_come
            node n{T}; arc x from n[10] to n[11];            | n[11] is outside the index set of 'n'
            var x in {1, 2} >= 3; c: x >= 0;                 | x can take no value
            var x in interval(0, 1]; c: x >= 0;              | an open interval for a continuous variable
            """)
    void aFaultIsNamed(String text, String message) {
        String error = Models.error(SETS + text);
        Texts.assertHolds(error, message);
    }

    private static String algebra(String text) {
        return new Loaded(Models.matrix(text), List.of()).algebra();
    }

    @Test
    void noWordIsReserved() {
        assertEquals(
                "min 1*to_come 2*count; let: 1*to_come 1*interval[1,2] [3 +inf]; print[1]: 1*count [-inf 4]; node: 1*next 1*diff [0 0]",
                algebra("""
                        param atmost default 3; param ordered >= atmost integer default 4;
                        var to_come >= 0; var count >= 0; var interval{1..2, 1..2} >= 0; var next >= 0; var diff >= 0;
                        minimize option: to_come + 2 * count;
                        let: to_come + interval[1, 2] >= atmost;
                        print{i in 1..1}: count <= ordered;
                        node: next + diff = 0;
                        """));
    }

    @Test
    void anEqualsSignDefinesAParameterOnlyWhereMathProgHasNoData() {
        assertEquals("5 5\n", Models.printed("param p = 2 + 3; param q = 5; print p, q; data; param q := 5;"));
    }

    @Test
    void arcsAndColumnsGiveTheRowsOfTheirAlgebraicTwin() {
        String data =
                "set V = 1..3; set E = {(1,2), (2,3), (1,3)}; param s{v in V} = if v = 1 then 4 else if v = 3 then -4;";
        assertEquals(algebra(data + """
                        var f{E} >= 0; var extra >= 0;
                        minimize z: sum{(i,j) in E} (i + j) * f[i,j] + 9 * extra + 1;
                        n{v in V}: sum{(v,j) in E} f[v,j] - sum{(i,v) in E} 0.5 * f[i,v] = s[v];
                        cap{v in 2..3}: sum{(i,v) in E} f[i,v] - v * extra <= 3;
                        """), algebra(data + """
                        minimize z: to_come + 1;
                        node n{v in V}: net_out = s[v];
                        subject to cap{v in 2..3}: to_come <= 3;
                        arc f{(i,j) in E} >= 0 from n[i] to n[j] 0.5, obj z i + j, cover cap[j];
                        var extra >= 0 obj z 9 coeff{v in 2..3} cap[v] -v;
                        """));
    }

    @Test
    void aSetAfterInGivesBoundsAndIntegrality() {
        assertEquals(
                "min 1*a 1*b 1*c 1*d 1*e; a [1.5 4]; b int [2 5]; c int [0 1]; d int [3 6]; e int [1 2]", algebra("""
                        set Range = interval[1.5, 4];
                        var a in Range; var b in integer[1.5, 5]; var c: in {0, 1}; var d in 3..9 <= 6; var e integer in interval(0, 3);
                        minimize z: a + b + c + d + e;
                        """));
    }

    @Test
    void aGuardLeavesADeclarationOut() {
        assertEquals(
                "min 1*x; on: 1*x [2 +inf]",
                algebra("var x{if 1} >= 0; minimize z: x; on{if 2 > 1}: x >= 2; off{if 1 > 2}: x >= 5;"));
        assertEquals("x = 0\ny; #empty\n\n", Models.printed("var x{if 1}; var y{if 0}; fix x; fix y; display x, y;"));
    }

    @Test
    void aRowsNameMayBeginWithDigits() {
        Texts.assertHolds(
                Models.file(
                        Models.matrix("var x; minimize 1st: x; 3_days{i in 1..2}: x >= i; drop 3_days[1];"), Format.LP),
                "_.1st: + 1 x\nSubject To\n _.3_days(2): + x >= 2");
    }

    @Test
    void aLinearDefinitionIsARow() {
        assertEquals(
                "min 1*y; y.def: 1*y -2*x [1 1]; y [-inf +inf]",
                algebra("var x >= 0; var y = 2 * x + 1; minimize z: y;"));
    }

    @Test
    void theRowOfADefinitionIsCheckedButIsNoResult() {
        Path model = Tools.write(folder, "m.mod", "var x >= 1; var y = 2 * x; minimize z: y; c: abs(x) <= 9;");
        Cli.ok("solve", model, "--results", folder.resolve("tables"));
        assertEquals(List.of("c.csv", "summary.csv", "x.csv", "y.csv"), Tools.names(folder.resolve("tables")));
        Cli.run("verify", model, "--solution", Tools.write(folder, "bad.sol", "x 1\ny 0\n"))
                .exits(1)
                .says("y.def: -2 = 0 fails by 2");
        Cli.ok("sizes", model, "--families", "--csv").says("m,y,,1,1,");
    }

    @Test
    void aDefinedVariableHasItsValueEvenIfOnlyTheReportUsesIt() {
        Cli.ok(
                        "solve",
                        Tools.write(
                                folder,
                                "m.mod",
                                "var x >= -3; var d = abs(x); minimize z: x; solve; printf 'd is %g\\n', d;"))
                .says("d is 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x{i in 1..2} integer >= 0 := i; %s",
                "var x{1..2} integer >= 0; %s data; var x := 1 1  2 2;",
                "var x{1..2} integer >= 0; %s let{i in 1..2} x[i] := i;"
            })
    void initialValuesBecomeAStart(String form) {
        Cli.ok(
                        "solve",
                        Tools.write(
                                folder,
                                "m.mod",
                                form.formatted("maximize z: x[1] + 3 * x[2]; c: x[1] + 2 * x[2] <= 7;")))
                .says("Start:     feasible, with the objective 7", "Objective: 10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            param p : 1 2 := a x 1 2  b y 3 4;
            param p := [*,:,:] : x x y y : 1 2 1 2 := a 1 2 . .  b . . 3 4;
            param p (tr) : a b := x 1 1 .  x 2 2 .  y 1 . 3  y 2 . 4;
            param : p := [a,x,*] 1 1  2 2  [b,y,*] 1 3  2 4;
            param : p := (a,x,1) 1  (a,x,2) 2  (b,y,1) 3  (b,y,2) 4;
            param p = [a,x,*] 1 1d0 2 2; param p := [b,y,*] 1 3 2 4;
            defaultsym no; param p : 1, 2 := a x 1, 2  a y no no  b y 3 4; defaultsym;
            param p := a x 1 9  a x 2 2  b y 1 3  b y 2 4; update data p; data; param p := a x 1 1;
            param p := a y 1 9; reset data; data; param p : 1 2 := a x 1 2  b y 3 4;
            """)
    void theFormsOfDataThatMathProgLacks(String data) {
        assertEquals(
                "1 2 0 0 0 0 3 4\n",
                Models.printed("set I = {'a', 'b'} cross {'x', 'y'} cross 1..2; param p{I} default 0; data;" + data
                        + "print {(i,j,k) in I} p[i,j,k];"));
    }

    @Test
    void dataMayBeInfinite() {
        assertEquals(
                "min 1*x; x [-inf +inf]",
                algebra(
                        "param l; param u; var x >= l <= u; minimize z: x; data; param l -Infinity; param u Infinity;"));
    }
}
