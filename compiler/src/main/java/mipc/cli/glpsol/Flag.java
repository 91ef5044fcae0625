package mipc.cli.glpsol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags of glpsol 5.0, and what mipc does with each. */
enum Flag {
    MATH("-m --model --math", ""),
    FIXED_MPS("--mps", ""),
    FREE_MPS("--freemps", ""),
    LP("--lp --cpxlp", ""),
    GLP("--glp", ""),
    MINCOST("--mincost", ""),
    MAXFLOW("--maxflow", ""),
    CNF("--cnf", ""),
    DATA("-d --data", "a file"),
    DISPLAY("-y --display", "a file"),
    SEED("--seed", "a whole number or ?"),
    NAME("--name", "a name"),
    MIN("--min", ""),
    MAX("--max", ""),
    CHECK("--check", ""),
    WRITE_FIXED_MPS("--wmps", "a file"),
    WRITE_FREE_MPS("--wfreemps", "a file"),
    WRITE_LP("--wlp --wcpxlp --wlpt", "a file"),
    WRITE_GLP("--wglp", "a file"),
    READ("-r --read", "a file"),
    OUTPUT("-o --output", "a file"),
    WRITE("-w --write", "a file"),
    RANGES("--ranges --bounds", "a file"),
    LOG("--log", "a file"),
    SIMPLEX("--simplex", ""),
    INTERIOR("--interior", ""),
    NOMIP("--nomip", ""),
    TMLIM("--tmlim", "a number of seconds"),
    MIPGAP("--mipgap", "a relative gap"),
    PRESOL("--presol", ""),
    NOPRESOL("--nopresol", ""),
    INI("--ini", "a file"),
    EXACT("--exact --xcheck", ""),
    MEMLIM("--memlim", "a number of megabytes"),
    PROXY("--proxy", ""),
    TUNING(
            "--scale --noscale --luf --btf --ft --cbg --cgr --primal --dual --std --adv --bib --steep --nosteep --relax --norelax --flip --nord --qmd --amd --symamd --first --last --mostf --drtom --pcost --dfs --bfs --bestp --bestb --intopt --nointopt --binarize --fpump --gomory --mir --cover --clique --cuts",
            ""),
    REFUSED("--hide --wcnf --minisat --objbnd --use --save --alien", ""),
    HELP("-h --help", ""),
    VERSION("-v --version", "");

    private final String spellings;
    private final String value;

    Flag(String spellings, String value) {
        this.spellings = spellings;
        this.value = value;
    }

    static @Nullable Flag named(String word) {
        for (Flag flag : values()) {
            if (flag.spellings().contains(word)) {
                return flag;
            }
        }
        return null;
    }

    List<String> spellings() {
        return List.of(spellings.split(" "));
    }

    /** What must follow it; empty if nothing does. */
    String value() {
        return value;
    }

    boolean namesFormat() {
        return compareTo(CNF) <= 0;
    }

    boolean namesFile() {
        return value.equals("a file");
    }
}
