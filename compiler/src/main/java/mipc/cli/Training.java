package mipc.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import mipc.base.source.JarFiles;
import mipc.base.system.AtomicFile;
import mipc.base.system.Cleanup;
import mipc.base.system.Interruption;
import mipc.base.system.Memory;
import mipc.solving.highs.HighsLibrary;
import mipc.solving.highs.HostMain;

/** Runs the usual commands on small inputs, so that the launcher can archive the classes that they load. */
public final class Training {
    private static final String MODEL = """
            set S; set T{s in S} within S cross S := setof{t in S: t <> s} (s, t); set U := 1..3000 union {0};
            param p{S, S} >= 0, default 0.5; param n symbolic default 'a' & 1; param q{u in U} := round(u / 7, 2) + u mod 3 - -2 ^ 2 div 1;
            var x{s in S, u in U} >= 0, <= if u > 1 or not s in {n} then q[u] else Infinity; var y integer;
            param d{U, S} default 0;
            var v{1..70000} >= 0;
            long: sum{k in 1..70000} v[k] <= 1;
            hot{k in 1..4000}: sum{u in 1..300: u * k > 1e6 and u <> k} (sqrt(q[u] ^ 2) + k mod 3) / 2 * v[k + 1]
              + sum{w in 1..if k > 1 then 9} max(w, 1) * (y + v[w]) <= 1;
            near{u in U}: sum{w in U: w > u - 2 and w <= u} v[w + 1] + sum{w in U, s in S: q[w] = u} d[w,s] * x[s,w]
              + sum{w in U: (w in {u} or d[w,'a'] > 0) and w mod 9 = 0} 2 * x['a',w] <= 9;
            check{s in S}: (exists{t in S} p[s,t] > 0) and forall{t in S} max(p[s,t], 1) >= min{r in S} p[r,t];
            maximize z: sum{s in S, u in U} p[s,s] * x[s,u] / 2 - y;
            r{s in S, u in U: sum{t in S} p[s,t] <> 0}: 0 <= sum{(s,t) in T[s]} (x[t,u] + x[s,u]) * q[u] - y <= card(S);
            printf "%d %s %g\\n", 1, n, 0.5;
            kept{u in U: u < 20}: sum{w in U: w < 9} (1.05 ^ w * log(2 + w) - exp(-w) * sin(w)) * x['a',w] / (2 + u)
              + (if u > 1 then y) + sum{s in S} sum{w in U} round(q[w] / 900) * x[s,w] >= 0;
            for{s in S} { printf{u in U: u < 0} "%d", u; } solve; display y;
            table out{s in S} OUT "CSV" "/dev/null": s, p[s,s] ~ value;
            data; set S := a b; param p := [a,*] b 1.5;
            param d : a b := 1 2 .; end;
            """;

    private static final String SCRIPT = """
        set S default {1}; param p{S} default 1; var x{S} >= 0; minimize z: sum{s in S} x[s]; r{s in S}: x[s] >= p[s];
        problem all: x, z, r; option display_1col 5;
        for {k in 2..4} { solve; let S := S union {k}; let p[k] := r[1].dual + z; if k > 3 then break; }
        display x, z; print solve_result;
        """;

    /** What most runs use, in ways that small inputs do not show. To archive all of mipc would cost each run 4 MB. */
    private static final Pattern WHOLE = Pattern.compile(
            "mipc/(cli/python|base/(bytecode|sets|system)|language/ground/(code|terms|plan|expr|declared|forecast)|formats/(emit|load/ahead)|solving/highs|cli/SharedOptions)");

    private Training() {}

    /** Takes a new folder for the jar's other files, and the jar. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        JarFiles.unpack(Path.of(arguments[1]), Path.of(arguments[0]), HighsLibrary.files());
        System.setProperty("mipc.unpacked", arguments[0]);
        HostMain.rehearse();
        Memory.reclaim(0);
        Interruption.catchFirst(() -> {});
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            Path folder = scratch.value();
            AtomicFile.write(folder.resolve("a.mod"), MODEL);
            AtomicFile.write(folder.resolve("a.run"), SCRIPT);
            AtomicFile.write(
                    folder.resolve("a.lin"), "var x{1..2} >= 0; minimize z: x[1] / 3 + x[2]; r: x[1] + x[2] >= 1;");
            for (String command : List.of(
                    "generate tc --customers 5 -o @i.vrp",
                    "compile pq-plus @i.vrp -Q 3 -o @a.mps",
                    "compile @a.mod -o @a.lp.gz --json",
                    "compile @a.mod -o @a.mps",
                    "compile @a.mps -o @b.lp",
                    "sizes @b.lp",
                    "glpsol -m @a.mod --check --wfreemps @g.mps --wlp @g.lp --wglp @g.glp",
                    "compile pq @i.vrp -o @pq.lp",
                    "glpsol --lp @pq.lp --nomip -o @g.txt -w @g.sol",
                    "glpsol --lp @pq.lp --nomip -r @g.sol",
                    "solve pq @i.vrp --keep @k",
                    "solve cvrp-partition @i.vrp -Q 3",
                    "solve @a.run",
                    "solve @a.lin",
                    "verify pq @i.vrp --solution @k/solution.txt",
                    "sizes circuit-capacity-plus,partition,cut @i.vrp",
                    "compile --help")) {
                String[] words = Arrays.stream(command.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new);
                Main.run(words, OutputStream.nullOutputStream(), System.err);
            }
        }
        loadTheRest(arguments[1]);
    }

    /** One class that the archive lacks makes Java open the jar, which takes as long as loading some hundreds from the archive. */
    private static void loadTheRest(String jar) throws IOException, ClassNotFoundException {
        try (JarFile classes = new JarFile(jar)) {
            for (JarEntry entry : Collections.list(classes.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class") && WHOLE.matcher(name).lookingAt()) {
                    Class.forName(name.replace(".class", "").replace('/', '.'), false, Training.class.getClassLoader());
                }
            }
        }
    }
}
