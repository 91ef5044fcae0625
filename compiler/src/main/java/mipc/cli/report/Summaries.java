package mipc.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.formats.compare.CountedSize;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.MatrixSize;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.Compilation;
import mipc.pipeline.solve.Reduced;
import mipc.solving.cuts.CutLoop.CutResult;
import org.jspecify.annotations.Nullable;

/** Sizes and cuts, in words and in JSON. */
public final class Summaries {
    private Summaries() {}

    public static String line(MatrixSize size) {
        List<String> kinds = new ArrayList<>();
        if (size.binary() > 0) {
            kinds.add(Numerals.count((double) size.binary()) + " binary");
        }
        if (size.integer() > 0) {
            kinds.add(Numerals.count((double) size.integer()) + " integer");
        }
        return counted(size.rows(), "row") + ", " + counted(size.columns(), "column")
                + (kinds.isEmpty() ? "" : " (" + String.join(", ", kinds) + ")") + ", "
                + counted(size.nonzeros(), "non-zero")
                + (size.dropped() == 0
                        ? ""
                        : "; dropped " + counted(size.dropped(), "row") + " that cannot be violated");
    }

    public static String counted(long count, String thing) {
        return Numerals.count((double) count) + " " + thing + (count == 1 ? "" : "s");
    }

    public static Map<String, Object> json(MatrixSize size) {
        return Json.object("rows", size.rows())
                .with("columns", size.columns())
                .with("nonzeros", size.nonzeros())
                .with("binary", size.binary())
                .with("integer", size.integer())
                .with("continuous", size.continuous())
                .with("dropped", size.dropped())
                .with("smallest", size.smallest())
                .with("largest", size.nonzeros() == 0 ? Double.NaN : size.largest());
    }

    public static Map<String, Object> json(CountedSize size) {
        Map<String, Object> json = json(size.built());
        json.putAll(Json.object("rows", size.rows())
                .with("columns", size.columns())
                .with("nonzeros", size.nonzeros())
                .with("complete", size.trouble().isEmpty()));
        if (size.columns() != (double) size.built().columns()) {
            json.putAll(Json.object("binary", Double.NaN)
                    .with("integer", Double.NaN)
                    .with("continuous", Double.NaN));
        }
        if (!size.trouble().isEmpty()) {
            json.putAll(Json.object("smallest", Double.NaN)
                    .with("largest", Double.NaN)
                    .with("note", size.trouble()));
        }
        return json;
    }

    /** A figure in a cell of a table. */
    public static String cell(Object figure, boolean forPeople) {
        if (!(figure instanceof Number number)) {
            return figure.toString();
        }
        double value = number.doubleValue();
        return !Double.isFinite(value)
                ? (forPeople ? "-" : "")
                : !forPeople
                        ? Numerals.exact(value)
                        : value == Math.rint(value) ? Numerals.count(value) : Numerals.general(value, 4);
    }

    public static String line(CutResult cutting) {
        return counted(cutting.cuts(), "row") + " after " + counted(cutting.rounds(), "round") + " in "
                + Numerals.fixed(cutting.seconds(), 1) + " s"
                + (!Double.isFinite(cutting.bound()) || cutting.status().deniesValues()
                        ? ""
                        : ", bound " + Numerals.brief(cutting.bound()))
                + (cutting.status() == SolverStatus.STOPPED
                        ? ", stopped by the time limit"
                        : cutting.status() == SolverStatus.FEASIBLE ? ", enough for an integer solve" : "");
    }

    public static String line(ColumnGenerator.Generation generation) {
        return counted(generation.rounds(), "round")
                + (generation.nodes() > 1 ? " and " + counted(generation.nodes(), "node") : "")
                + " in " + Numerals.fixed(generation.seconds(), 1) + " s"
                + (Double.isFinite(generation.bound()) ? ", bound " + Numerals.brief(generation.bound()) : "")
                + (generation.complete() ? "" : ", stopped early");
    }

    /** Adds what the matrix has gained, in cuts or in generated columns. */
    public static void addCuts(Compilation compilation, Map<String, Object> json) {
        ColumnGenerator.Generation generation = compilation.generation();
        if (generation != null) {
            json.put(
                    "pricing",
                    Json.object("rounds", generation.rounds())
                            .with("nodes", generation.nodes())
                            .with("bound", generation.bound())
                            .with("complete", generation.complete())
                            .with("seconds", generation.seconds()));
        }
        CutResult cutting = compilation.cutting();
        if (cutting != null) {
            json.put(
                    "cuts",
                    Json.object("rows", cutting.cuts())
                            .with("rounds", cutting.rounds())
                            .with("bound", cutting.bound())
                            .with(
                                    "complete",
                                    cutting.status() != SolverStatus.STOPPED
                                            && cutting.status() != SolverStatus.FEASIBLE)
                            .with("seconds", cutting.seconds()));
        }
    }

    public static String line(Reduced reduced) {
        return Numerals.count(reduced.matrix().columnCount()) + " of "
                + counted(reduced.whole().matrix().columnCount(), "column")
                + " and " + Numerals.count(reduced.matrix().rowCount()) + " of "
                + counted(reduced.whole().matrix().rowCount(), "row")
                + " are left, by the solution " + Numerals.brief(reduced.known()) + " and the bound "
                + Numerals.brief(reduced.dualBound());
    }

    public static void addReduction(@Nullable Reduced reduced, Map<String, Object> json) {
        if (reduced != null) {
            json.put(
                    "reduction",
                    Json.object("objective", reduced.known())
                            .with("bound", reduced.dualBound())
                            .with(
                                    "droppedRows",
                                    reduced.whole().matrix().rowCount()
                                            - reduced.matrix().rowCount())
                            .with(
                                    "droppedColumns",
                                    reduced.whole().matrix().columnCount()
                                            - reduced.matrix().columnCount()));
        }
    }
}
