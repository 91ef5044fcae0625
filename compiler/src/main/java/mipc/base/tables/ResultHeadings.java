package mipc.base.tables;

import java.util.List;

/** The headings by which a table of mipc's own results is known. */
public final class ResultHeadings {
    /** What the tables of variables and constraints have after their keys. */
    public static final List<String> FIGURES = List.of("value", "lower", "upper", "dual");

    /** Only the table of a constraint has it. */
    public static final String SLACK = "slack";

    /** The name and the headings of the table that sums up a run. */
    public static final String SUMMARY_NAME = "summary";

    public static final List<String> SUMMARY = List.of("item", "value", "detail");

    /** It stands in the corner of a grid, between the names of the two subscripts. */
    public static final String ACROSS = " \\ ";

    private ResultHeadings() {}

    public static boolean isResult(List<TableCell> headings) {
        return headings.get(0).text().contains(ACROSS) || Table.hasFields(headings, FIGURES);
    }
}
