package mipc.formats.load.draft;

import mipc.base.source.StreamedFile;

/** A program that names itself at the head of its files, and whose files mean something else than those of others. */
public enum Producer {
    OTHER,
    /** Only blanks end a name in its LP files. */
    GUROBI,
    /** Its section of integers implies the upper bound 1. */
    XPRESS,
    /** Its right-hand side on the objective row is the constant of the objective to minimise. */
    LP_SOLVE;

    private static final int LINES = 10;

    static Producer of(StreamedFile file) {
        String head = file.head();
        for (int from = 0, line = 0; line < LINES && from < head.length(); line++) {
            int to = from;
            while (to < head.length() && head.charAt(to) != '\n' && head.charAt(to) != '\r') {
                to++;
            }
            String text = head.substring(from, to)
                    .replace("\uFEFF", "")
                    .replace('\u00A0', ' ')
                    .strip();
            if (text.startsWith("*<meta creator='lp_solve")) {
                return LP_SOLVE;
            }
            if (text.startsWith("\\") && (text.contains("for model browsing") || text.contains("FICO Xpress"))) {
                return text.contains("FICO Xpress") ? XPRESS : GUROBI;
            }
            from = to + 1;
        }
        return OTHER;
    }
}
