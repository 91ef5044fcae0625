package mipc.cli.glpsol.answer;

/** The three kinds of solution that glpsol reports, each in a layout of its own. */
public enum SolutionKind {
    BASIC("bas", "basic"),
    INTERIOR("ipt", "interior-point"),
    INTEGER("mip", "MIP");

    private final String designator;
    private final String title;

    SolutionKind(String designator, String title) {
        this.designator = designator;
        this.title = title;
    }

    /** What the line {@code s} of a solution file calls it. */
    String designator() {
        return designator;
    }

    /** What the terminal calls it. */
    public String title() {
        return title;
    }
}
