package mipc.cli.glpsol.answer;

/** What glpsol's files say of a solution: in words, and in the letters of the line {@code s}. */
public enum GlpkStatus {
    OPTIMAL("OPTIMAL", "f f", "INTEGER OPTIMAL", "o"),
    FEASIBLE("FEASIBLE", "f i", "INTEGER NON-OPTIMAL", "f"),
    INFEASIBLE("INFEASIBLE (FINAL)", "n i", "INTEGER EMPTY", "n"),
    UNBOUNDED("UNBOUNDED", "f n", "INTEGER UNDEFINED", "u"),
    UNDEFINED("UNDEFINED", "u u", "INTEGER UNDEFINED", "u");

    private final String words;
    private final String basicLetters;
    private final String integerWords;
    private final String letter;

    GlpkStatus(String words, String basicLetters, String integerWords, String letter) {
        this.words = words;
        this.basicLetters = basicLetters;
        this.integerWords = integerWords;
        this.letter = letter;
    }

    public String words(SolutionKind kind) {
        return kind == SolutionKind.INTEGER ? integerWords : words;
    }

    public String letters(SolutionKind kind) {
        return kind == SolutionKind.BASIC ? basicLetters : letter;
    }

    /** Whether the statements after {@code solve} run. */
    public boolean isSolved() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
