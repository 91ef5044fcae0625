package mipc.matrix.ranges;

import java.util.Arrays;
import mipc.base.support.Tolerances;
import mipc.matrix.Axis;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Polyline;
import org.jspecify.annotations.Nullable;

/** An interval for each column and node that holds its value in every solution, and the {@link Spacing} of its values. */
public final class Ranges {
    /** A bound that moves by less than this share of its range is left as it is, so that tightening ends. */
    private static final double PROGRESS = 1e-3;

    /** Of a sum: a term below this is within the rounding that comparisons allow. */
    private static final double HIDDEN = 4 * Tolerances.ROUNDING_SHARE;

    private final Formulas formulas;
    private final int columns;
    private final double[] lower;
    private final double[] upper;
    /** A copy has the original's until it learns a spacing of its own, which is rare. */
    private double[] spacing;

    private boolean sharesSpacing;
    private long changes;
    private long newlyFinite;

    /** The count of changes when {@link #boundNodes} last began. While that holds, it has nothing to do. */
    private long settled = -1;

    /** The members of a family mostly have one function, and one range for its argument. */
    private record Image(Polyline function, Interval argument, Interval values) {}

    private @Nullable Image last;

    /** The declared bounds. */
    Ranges(Axis<ColumnBlock> axis, Formulas formulas) {
        this.formulas = formulas;
        this.columns = axis.size();
        this.lower =
                Arrays.copyOf(axis.bounds(false), columns + formulas.nodes().size());
        this.upper = Arrays.copyOf(axis.bounds(true), lower.length);
        this.spacing = new double[lower.length];
        Arrays.fill(spacing, Spacing.NONE);
        Arrays.fill(lower, columns, lower.length, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, columns, upper.length, Double.POSITIVE_INFINITY);
        for (int b = 0; b < axis.blocks().size(); b++) {
            for (int column = axis.first(b); axis.blocks().get(b).integer() && column < axis.first(b + 1); column++) {
                spacing[column] = 1;
                Interval whole = new Interval(lower[column], upper[column]).whole();
                lower[column] = whole.lower();
                upper[column] = whole.upper();
            }
        }
        for (int column = 0; column < columns; column++) {
            if (lower[column] == upper[column]) {
                space(column, Spacing.common(Spacing.ANY, lower[column]));
            }
        }
    }

    Ranges(Ranges other) {
        this.formulas = other.formulas;
        this.columns = other.columns;
        this.lower = other.lower.clone();
        this.upper = other.upper.clone();
        this.spacing = other.spacing;
        this.sharesSpacing = true;
        this.settled = other.settled == other.changes ? 0 : -1;
    }

    private int position(int id) {
        return Affine.isNode(id) ? columns + id - Affine.FIRST_NODE : id;
    }

    public double lower(int id) {
        return lower[position(id)];
    }

    public double upper(int id) {
        return upper[position(id)];
    }

    public Interval of(Affine form) {
        return new Interval(least(form, 1), -least(form, -1));
    }

    public double upper(Affine form) {
        return 0 - least(form, -1);
    }

    private double least(Affine form, int sign) {
        if (form.size() == 1 && form.constant() == 0) {
            // One term has no other to hide behind or to cancel.
            double weight = sign * form.weight(0);
            return weight * (weight > 0 ? lower(form.id(0)) : upper(form.id(0))) + 0.0;
        }
        double least = sign * form.constant();
        double magnitude = Math.abs(least);
        double smallest = least == 0 ? Double.POSITIVE_INFINITY : magnitude;
        boolean whole = isIntegral(least) && magnitude < 0x1p53;
        for (int k = 0; k < form.size(); k++) {
            double weight = sign * form.weight(k);
            double term = weight * (weight > 0 ? lower(form.id(k)) : upper(form.id(k)));
            least += term;
            magnitude += Math.abs(term);
            smallest = term == 0 || Math.abs(term) >= smallest ? smallest : Math.abs(term);
            whole &= isIntegral(term);
        }
        if (!Double.isFinite(least)) {
            return least;
        }
        double doubt = doubt(form.size(), magnitude, whole);
        double unseen = HIDDEN * magnitude;
        // A term that later steps would take for rounding must still show, or 1e17 x + y could never exceed 1e17.
        return least - (doubt > 0 && smallest < unseen ? unseen : material(doubt, least));
    }

    /** Java's quick compiler has no instruction for rounding, and most numbers here are small. */
    static boolean isIntegral(double value) {
        return value == (int) value || (Math.abs(value) >= Integer.MAX_VALUE && value == Math.rint(value));
    }

    /** How far a sum of so many terms may be off, whose magnitudes add up to so much. */
    static double doubt(int terms, double magnitude, boolean whole) {
        return whole && magnitude < 0x1p53 ? 0 : terms * Math.ulp(magnitude);
    }

    /** The doubt of a value if large terms have cancelled in it, and 0 if it is rounding that later steps allow for anyway. */
    static double material(double doubt, double value) {
        return doubt > Tolerances.ROUNDING_SHARE * (1 + Math.abs(value)) ? doubt : 0;
    }

    public double spacing(int id) {
        return spacing[position(id)];
    }

    /** That of a form's values, with its constant. */
    public double spacing(Affine form) {
        double common = Spacing.common(Spacing.ANY, form.constant());
        for (int k = 0; k < form.size() && !Double.isNaN(common); k++) {
            common = Spacing.common(common, form.weight(k) * spacing(form.id(k)));
        }
        return common;
    }

    public boolean isWhole(int id) {
        return isIntegral(spacing(id));
    }

    public boolean isWhole(Affine form) {
        return isIntegral(spacing(form));
    }

    /** How many bounds have moved so far, and how many of those were infinite. */
    long changes() {
        return changes;
    }

    long newlyFinite() {
        return newlyFinite;
    }

    /** Gives an atom a spacing, if it has none yet. One that is always 0 counts as whole. */
    void space(int id, double found) {
        if (Double.isNaN(spacing(id)) && !Double.isNaN(found)) {
            setSpacing(position(id), found == Spacing.ANY ? 1 : found);
            changes++;
            newlyFinite++;
            if (isWhole(id)) {
                int at = position(id);
                lower[at] = Math.min(wholeFrom(lower[at]), upper[at]);
                upper[at] = Math.max(0 - wholeFrom(-upper[at]), lower[at]);
            }
        }
    }

    private void setSpacing(int at, double value) {
        spacing = sharesSpacing ? spacing.clone() : spacing;
        sharesSpacing = false;
        spacing[at] = value;
    }

    /** The least whole number that a deduced bound allows. One that misses it by a solver's tolerance is kept. */
    public static double wholeFrom(double bound) {
        return Math.ceil(bound - Tolerances.FEASIBILITY / 2 - Math.min(0.5, Tolerances.ARITHMETIC * Math.abs(bound)))
                + 0.0;
    }

    /** Takes bounds that are better. One stops at the other: if they cross the model has no solution, whatever its big-Ms are. */
    void narrow(int id, double low, double high) {
        int at = position(id);
        if (low <= lower[at]
                && high >= upper[at]
                && (!isWhole(id) || (isIntegral(lower[at]) && isIntegral(upper[at])))) {
            return;
        }
        double least = isWhole(id) ? wholeFrom(low) : low;
        double greatest = isWhole(id) ? -wholeFrom(-high) : high;
        least = Math.min(least, upper[at]);
        greatest = Math.max(greatest, Math.max(least, lower[at]));
        double range = upper[at] - lower[at];
        double margin = Tolerances.ROUNDING + PROGRESS * (Double.isFinite(range) ? range : 0);
        if (least > lower[at] + margin && Math.abs(least) < Bounds.HUGE) {
            newlyFinite += Double.isFinite(lower[at]) ? 0 : 1;
            lower[at] = least + 0.0;
            changes++;
        }
        if (greatest < upper[at] - margin && Math.abs(greatest) < Bounds.HUGE) {
            newlyFinite += Double.isFinite(upper[at]) ? 0 : 1;
            upper[at] = greatest + 0.0;
            changes++;
        }
    }

    /** Gives each node, and each defined column, the range that follows from its operands. */
    void boundNodes() {
        if (settled == changes) {
            return;
        }
        settled = changes;
        for (int k = 0, size = formulas.nodes().size(); k < size; k++) {
            if (formulas.nodes().isCondition(k)) {
                boundCondition(Affine.FIRST_NODE + k);
                continue;
            }
            Node node = formulas.nodes().get(k);
            int id = node instanceof Node.Definition definition
                    ? definition.column().id(0)
                    : Affine.FIRST_NODE + k;
            if (Double.isNaN(spacing(id))) {
                space(id, spacing(node));
            }
            Interval range = of(node);
            narrow(id, range.lower(), range.upper());
        }
    }

    private void boundCondition(int id) {
        int at = position(id);
        if (Double.isNaN(spacing[at])) {
            setSpacing(at, 1);
            lower[at] = 0;
            upper[at] = 1;
            changes++;
            newlyFinite++;
        }
    }

    private Interval of(Node node) {
        if (node instanceof Node.Piecewise piecewise) {
            Interval argument = of(piecewise.argument());
            if (last == null || !last.argument.equals(argument) || !last.function.equals(piecewise.function())) {
                last = new Image(
                        piecewise.function(), argument, piecewise.function().over(argument));
            }
            return last.values;
        }
        if (node instanceof Node.Product product) {
            return of(product.left()).times(of(product.right()));
        }
        if (node instanceof Node.Definition definition) {
            return of(definition.value());
        }
        return node.operands().stream()
                .map(this::of)
                .reduce((a, b) -> new Interval(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
                .orElseThrow();
    }

    private double spacing(Node node) {
        if (node instanceof Node.Piecewise piecewise) {
            Polyline function = piecewise.function();
            double steps = spacing(piecewise.argument());
            if (Double.isNaN(steps)) {
                return steps;
            }
            double runs = function.breakpoints().stream().reduce(steps, Spacing::common);
            return Spacing.common(Spacing.ANY, runs * function.slopes().stream().reduce(Spacing.ANY, Spacing::common));
        }
        if (node instanceof Node.Product product) {
            return Spacing.common(Spacing.ANY, spacing(product.left()) * spacing(product.right()));
        }
        if (node instanceof Node.Definition definition) {
            return spacing(definition.value());
        }
        return node.operands().stream().map(this::spacing).reduce(Spacing.ANY, Spacing::common);
    }
}
