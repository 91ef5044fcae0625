package mipc.pipeline;

import mipc.base.source.Diagnostic;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;

/** Puts the best objective, the best bound and their gap before each line of progress. */
public final class GapMonitor implements Monitor {
    private static final int DIGITS = 8;

    private final Monitor shown;
    private final double sign;
    private double objective = Double.NaN;
    private double bound = Double.NaN;
    private String activity = "";

    public GapMonitor(Monitor shown, double sign) {
        this.shown = shown;
        this.sign = sign;
    }

    @Override
    public void warn(Diagnostic warning) {
        shown.warn(warning);
    }

    @Override
    public synchronized void reached(double newObjective, double newBound) {
        objective =
                Double.isFinite(newObjective) && !(sign * newObjective >= sign * objective) ? newObjective : objective;
        bound = Double.isFinite(newBound) && !(sign * newBound <= sign * bound) ? newBound : bound;
        progress(activity);
    }

    /** Forgets an objective that has turned out to be no solution's. */
    public synchronized void retract() {
        objective = Double.NaN;
    }

    @Override
    public synchronized void progress(String latest) {
        activity = latest;
        double gap = Outcome.gap(objective, bound, sign);
        shown.progress((Double.isNaN(objective) ? "" : "best " + Numerals.general(objective, DIGITS) + ", ")
                + (Double.isNaN(bound) ? "" : "bound " + Numerals.general(bound, DIGITS) + ", ")
                + (Double.isFinite(gap) ? "gap " + Numerals.fixed(gap, 2) + "%, " : "")
                + activity);
    }
}
