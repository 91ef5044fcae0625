package mipc.formats.emit.spell;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Diagnostic;
import mipc.base.source.Problem;
import mipc.base.support.Ascii;
import mipc.base.support.Monitor;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Entries;
import mipc.matrix.Family;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.Subscripts;
import mipc.matrix.Transpose;
import org.jspecify.annotations.Nullable;

/** A matrix as it stands in a file: with names, and with a column fixed at 1 that carries the objective's constant. */
public final class FileLayout {
    /** The names of what a file needs and a matrix may lack. */
    public static final String CONSTANT = "_.constant";

    public static final String OBJECTIVE = "_.objective";

    private static final int LINE_ROOM = 124;

    private final Matrix matrix;

    /** The costs of the matrix's own columns, and how many those are. */
    private final CompactDoubles costs;

    private final int costed;
    private final NameStyle rowStyle;
    private final NameStyle columnStyle;
    private final Axis<ColumnBlock> columns;
    private @Nullable NameTable rowNames;
    private @Nullable NameTable columnNames;
    private @Nullable Entries transpose;
    private int termsPerLine;

    public FileLayout(Matrix matrix) {
        // LP needs one column even in a model that has none.
        this(
                matrix,
                PortableStyle.INSTANCE,
                PortableStyle.INSTANCE,
                matrix.objective().constant() != 0 || matrix.columnCount() == 0);
    }

    /** For another program's dialect: with its names, and with no column added. */
    public FileLayout(Matrix matrix, NameStyle rowStyle, NameStyle columnStyle) {
        this(matrix, rowStyle, columnStyle, false);
    }

    private FileLayout(Matrix matrix, NameStyle rowStyle, NameStyle columnStyle, boolean extra) {
        this.matrix = matrix;
        this.costs = matrix.objective().costs();
        this.costed = matrix.columnCount();
        this.rowStyle = rowStyle;
        this.columnStyle = columnStyle;
        this.columns = !extra
                ? matrix.columns()
                : matrix.columns()
                        .with(List.of(new ColumnBlock(
                                own(CONSTANT),
                                1,
                                Subscripts.copyOf(0, new int[0], 1),
                                CompactDoubles.constant(1),
                                CompactDoubles.constant(1),
                                false)));
    }

    private static Family own(String name) {
        return Family.added(name, "", 0, name);
    }

    public Matrix matrix() {
        return matrix;
    }

    /** The matrix's columns, then the constant's if there is one. */
    public Axis<ColumnBlock> columns() {
        return columns;
    }

    public synchronized NameTable rowNames() {
        if (rowNames == null) {
            rowNames = new NameTable(matrix.rows(), matrix.members(), rowStyle, 'R');
        }
        return rowNames;
    }

    public synchronized NameTable columnNames() {
        if (columnNames == null) {
            columnNames = new NameTable(columns, matrix.members(), columnStyle, 'C');
        }
        return columnNames;
    }

    /** The table of row or column names, if it has been made anyway. */
    public synchronized @Nullable NameTable namesIfSpelt(boolean ofRows) {
        return ofRows ? rowNames : columnNames;
    }

    public synchronized Entries transpose() {
        if (transpose == null) {
            transpose = Transpose.of(matrix.rows(), columns.size());
        }
        return transpose;
    }

    public double cost(int column) {
        return column < costed ? costs.get(column) : matrix.objective().constant();
    }

    /** The values of the matrix's columns, and the 1 of the constant's if there is one. */
    public double[] withConstant(double[] values) {
        double[] all = Arrays.copyOf(values, columns.size());
        Arrays.fill(all, matrix.columnCount(), all.length, 1);
        return all;
    }

    /** The first column from one index on, and before another, whose cost differs from that of the one before it. */
    public int endOfSameCost(int from, int to) {
        return to > costed ? from : costs.endOfRepeats(from, to, 1);
    }

    /** Whether no column from one index up to another has a cost. */
    public boolean areFree(int from, int to) {
        return to <= costed && costs.isZero(from, to);
    }

    /** Whether every column from one index up to another has a cost. */
    public boolean allHaveCosts(int from, int to) {
        return to <= costed && !costs.hasZero(from, to);
    }

    /** How many terms fit on a line of 255 characters beside the longest row name and right-hand side. */
    public synchronized int termsPerLine() {
        if (termsPerLine == 0) {
            termsPerLine = fitTerms();
        }
        return termsPerLine;
    }

    private int fitTerms() {
        boolean small = costs.fitsBytes() && columns.size() == costed;
        for (RowBlock block : matrix.rows().blocks()) {
            small &= block.values().fitsBytes();
        }
        return Math.max(1, LINE_ROOM / (columnNames().longest() + (small ? 7 : 28)));
    }

    /** CPLEX's manual forbids names such as {@code e9} in LP files. HiGHS, CBC and GLPK read them, so they are kept. */
    public void warnOfExponents(Monitor monitor) {
        Map<String, Diagnostic> warnings = new LinkedHashMap<>();
        NameSpeller speller = new NameSpeller(matrix.members(), PortableStyle.INSTANCE);
        for (Axis<?> axis : List.of(matrix.columns(), matrix.rows())) {
            for (int b = 0; b < axis.blocks().size(); b++) {
                String name = speller.spell(axis, axis.first(b));
                String family = axis.blocks().get(b).family().name();
                if ((name.charAt(0) == 'e' || name.charAt(0) == 'E')
                        && (name.length() == 1 || Ascii.isDigit(name.charAt(1)))) {
                    warnings.putIfAbsent(
                            family, Problem.EXPONENT_NAME.warning(axis.place(axis.first(b)), name.split("\\(", 2)[0]));
                }
            }
        }
        if (!warnings.isEmpty()) {
            monitor.warn(warnings.values()
                    .iterator()
                    .next()
                    .withNote("HiGHS, CBC and GLPK read it; for CPLEX, write MPS or rename it"
                            + (warnings.size() > 1 ? " and " + (warnings.size() - 1) + " more like it" : "")));
        }
    }

    public String objectiveName(boolean fixed) {
        LinearObjective objective = matrix.objective();
        Family family = objective.family() == null ? own(OBJECTIVE) : objective.family();
        ByteOutput name = new NameSpeller(matrix.members(), rowStyle).spell(family, objective.subscripts(), 0);
        if (fixed) {
            PortableStyle.fix(0, 'R', 0, name);
        }
        return name.take(0);
    }

    public String columnName(int column) {
        return new NameSpeller(matrix.members(), columnStyle).spell(columns, column);
    }

    public String rowName(int row) {
        return new NameSpeller(matrix.members(), rowStyle).spell(matrix.rows(), row);
    }

    /** The names of the rows or of the columns, for one thread that goes through them in order. */
    public NamePage page(boolean ofRows) {
        return new NamePage(ofRows ? matrix.rows() : columns, matrix.members(), ofRows ? rowStyle : columnStyle);
    }
}
