package mipc.cli.glpsol.report;

import mipc.base.support.Numerals;
import mipc.cli.glpsol.answer.AxisValues;
import mipc.cli.glpsol.answer.SolutionKind;
import mipc.formats.emit.lower.Supplement;
import mipc.formats.emit.lower.TemplateField;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.solution.BasisStatus;
import mipc.matrix.ColumnBlock;

/** The cells of a line in the report of {@code -o}, each filled to its width. */
record ReportCells(SolutionKind kind, AxisValues items) implements Supplement {
    static final int NUMBER_WIDTH = 6;
    static final int WIDTH = 13;

    private static final int DIGITS = 6;
    private static final String NEARLY_ZERO = "< eps";

    /** A smaller value is printed as 0, and a smaller marginal as "eps". */
    private static final double TINY = 1e-9;

    @Override
    public void write(TemplateField field, int index, ByteOutput out) {
        int start = out.size;
        if (field == TemplateField.NUMBER) {
            out.putDigits(index + 1);
            out.padLeft(start, NUMBER_WIDTH);
        } else if (field == TemplateField.STATE) {
            out.put(state(index));
        } else if (field != TemplateField.DUAL || hasMarginal(index)) {
            String cell = cell(field, index);
            out.put(cell);
            out.padLeft(start, WIDTH);
            if (field == TemplateField.DUAL && !cell.equals(NEARLY_ZERO)) {
                out.put(' ');
            }
        }
    }

    /** The two letters for a basis status. */
    static String letters(BasisStatus status, String ifBasic) {
        return status == BasisStatus.BASIC ? ifBasic : "N" + "LUFS".charAt(status.code() - 2);
    }

    private String state(int index) {
        return kind == SolutionKind.BASIC
                ? letters(items.status(index), "B ")
                : items.axis().block(index) instanceof ColumnBlock block && block.integer() ? "* " : "  ";
    }

    private boolean hasMarginal(int index) {
        return kind == SolutionKind.INTERIOR
                || (kind == SolutionKind.BASIC && !items.basic().get(index));
    }

    private String cell(TemplateField field, int index) {
        if (field == TemplateField.PRIMAL || field == TemplateField.DUAL) {
            double value = (field == TemplateField.PRIMAL ? items.values() : items.duals())[index];
            return Math.abs(value) > TINY ? number(value) : field == TemplateField.PRIMAL ? "0" : NEARLY_ZERO;
        }
        double lower = items.axis().lower(index);
        double bound = field == TemplateField.LOWER_CELL ? lower : items.axis().upper(index);
        return Double.isInfinite(bound)
                ? ""
                : field == TemplateField.UPPER_CELL && bound == lower ? "=" : number(bound);
    }

    private static String number(double value) {
        return Numerals.general(value, DIGITS);
    }
}
