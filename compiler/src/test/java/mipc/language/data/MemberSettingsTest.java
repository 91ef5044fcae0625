package mipc.language.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -p} with subscripts. */
class MemberSettingsTest {
    private static final String HEAD = "set W; param h{W} >= 0; ";
    private static final String SHOW = "printf{w in W} '%s ', h[w]; printf 'end';";

    @TempDir
    Path folder;

    private Cli run(String model, String... settings) {
        Tools.write(folder, "t.csv", "w,h\n2027-01-04,1\n2027-01-11,2\n7,3\n\"a=b, c]\",4\n");
        List<Object> words = new ArrayList<>(List.of("solve", Tools.write(folder, "m.mod", model)));
        Arrays.stream(settings).forEach(setting -> words.addAll(List.of("-p", setting)));
        return Cli.run(words.toArray());
    }

    private Cli table(String... settings) {
        return run(HEAD + "table t IN 'CSV' 't.csv': W <- [w], h; " + SHOW, settings);
    }

    @Test
    void aSettingChangesOneCellOfATable() {
        table("h['2027-01-11']=80").exits(0).warnsOfNothing().says("1 80 3 4 end");
        table("h[2027-01-04]=5", "h[ 7 ]=6", "h[\"a=b, c]\"]=8").exits(0).says("5 2 6 8 end");
        table("h[7]=1", "h[7.0]=2", "h[7]=9").exits(0).says("1 2 9 4 end");
    }

    @Test
    void itOverridesDataAndDefaults() {
        run(
                        "param c{1..2, 1..2} default 1; printf{i in 1..2, j in 1..2} '%s ', c[i,j]; data; param c : 1 2 := 1 5 6;",
                        "c[1,2]=8", "c[2,1]=9")
                .exits(0)
                .says("5 8 9 1 ");
        run("param s{1..2} symbolic default 'x'; display s[1], s[2];", "s[2]=y z")
                .exits(0)
                .says("s[1] = x", "s[2] = 'y z'");
    }

    @Test
    void aScriptKeepsItThroughLetAndNewData() {
        run(
                        HEAD + "data; set W := 1 2 3; param h := 1 1 2 2 3 3; model; let {w in W} h[w] := 10 * w; "
                                + SHOW + "reset data h; data; param h := 1 4 2 5 3 6; model; " + SHOW,
                        "h[2]=80")
                .exits(0)
                .says("10 80 30 end", "4 80 6 end", "'h[2]' keeps the value");
    }

    @Test
    void aSettingThatFitsNothingIsRefused() {
        table("h['2027-01-12']=80").exits(2).says("h['2027-01-12'] is outside the index set", "from a setting");
        table("h[7]=-1").exits(2).says("must be >= 0");
        table("h[7]=many").exits(2).says("needs a number");
        table("h[7,1]=1").exits(2).says("takes 1 subscript(s), not 2");
        table("hh[7]=1").exits(2).says("did you mean 'h'");
        for (String broken : List.of("h[=1", "h[]=1", "h[7=1", "h[7,]=1", "h[7]x=1", "h['7=1")) {
            table(broken).exits(2).says("expected a member such as");
        }
        Cli.run("solve", "scf", "instances/tc20-1.vrp", "-Q", 3, "-p", "c[1,2]=0")
                .exits(2)
                .says("by the instance and as a setting");
    }
}
