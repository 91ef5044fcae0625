package mipc.solving.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.sheets.OutputTable;
import mipc.base.sheets.WorkbookWriter;
import mipc.base.support.IntList;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.Table;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;

/** What the tables of a matrix and their columns are called. Results are written and read back under these names. */
public final class ResultNames {
    private static final int LONGEST_FILE_NAME = 80;
    private static final Pattern RESERVED = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d|history)(\\..*)?");

    private static final int ANY_NAME = Integer.MAX_VALUE;

    private final int longest;
    private final Set<String> taken = new HashSet<>();
    private final List<FamilyTable> tables = new ArrayList<>();

    /**
     * The table of a variable or a constraint.
     *
     * @param positions its columns or rows in the matrix
     * @param names that of its file or sheet, and those of the further sheets that a long one goes on in
     */
    public record FamilyTable(DeclaredFamily family, IntList positions, List<String> names) {
        public String name() {
            return family.family().name();
        }

        /** The heading of each subscript. */
        public List<String> keys() {
            List<String> headings = new ArrayList<>();
            for (int k = 0; k < family.family().arity(); k++) {
                String given = k < family.indices().size() ? family.indices().get(k) : "";
                String heading = given.isEmpty() ? "index" + (k + 1) : given;
                while (Table.position(headings, heading) >= 0 || Table.position(figures(), heading) >= 0) {
                    heading += "_" + (k + 1);
                }
                headings.add(heading);
            }
            return headings;
        }

        /** The headings that may follow those. */
        List<String> figures() {
            return Stream.concat(
                            ResultHeadings.FIGURES.stream(),
                            family.isVariable()
                                    ? Stream.of("cost", "cost_lower", "cost_upper")
                                    : Stream.of(ResultHeadings.SLACK, "rhs_lower", "rhs_upper"))
                    .toList();
        }
    }

    public ResultNames(Matrix matrix, boolean inWorkbook) {
        this(matrix, inWorkbook, inWorkbook ? WorkbookWriter.LONGEST_NAME : LONGEST_FILE_NAME);
    }

    /** A database takes any name, but may not tell capitals from small letters. */
    static ResultNames inDatabase(Matrix matrix) {
        return new ResultNames(matrix, false, ANY_NAME);
    }

    private ResultNames(Matrix matrix, boolean inWorkbook, int longest) {
        this.longest = longest;
        Map<String, IntList> positions = matrix.columns().indicesByFamily();
        positions.putAll(matrix.rows().indicesByFamily());
        Map<String, DeclaredFamily> declared = new HashMap<>();
        matrix.declared().forEach(family -> declared.put(family.family().name(), family));
        Map<String, Family> families = matrix.families();
        MatrixSize.byFamily(matrix).forEach((name, size) -> {
            // An objective has a size only if something was added for it, and gets no table.
            if (declared.containsKey(name) || positions.containsKey(name)) {
                IntList own = positions.getOrDefault(name, new IntList());
                List<String> names = new ArrayList<>(List.of(next(name)));
                while (inWorkbook && (long) names.size() * OutputTable.LINES < own.size()) {
                    names.add(next(name));
                }
                tables.add(new FamilyTable(
                        declared.getOrDefault(
                                name, DeclaredFamily.built(requireNonNull(families.get(name)), size.columns() > 0, 0)),
                        own,
                        names));
            }
        });
    }

    public List<FamilyTable> tables() {
        return tables;
    }

    /** A name for a further file or sheet that every system takes, and that differs from the others even where the case of a letter does not count. */
    String next(String wanted) {
        String plain = wanted.replaceAll("[^\\p{L}\\d._+-]|[^\\x00-\\uFFFF]|^[.-]|\\.$", "_");
        String stem = longest == ANY_NAME ? wanted : RESERVED.matcher(plain).matches() ? "_" + plain : plain;
        String name = cut(stem, "");
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = cut(stem, "~" + number);
        }
        return name;
    }

    private String cut(String stem, String end) {
        return stem.substring(0, Math.min(stem.length(), longest - end.length())) + end;
    }
}
