package mipc.routing;

import java.util.Arrays;
import java.util.Locale;
import mipc.base.support.Numerals;

/**
 * When each vertex may be served, and how long driving and serving take. A route begins at any time in the depot's window, spends the
 * depot's service time, and is back within that window.
 *
 * @param ready the earliest start of service. A vehicle that comes before it waits
 * @param due the latest start of service, which may be infinite
 * @param clock whether times are minutes since midnight, and are shown as times of day
 * @param isStated whether the instance says anything about times
 */
public record Timetable(
        double[] ready, double[] due, double[] service, Instance.Costs travel, boolean clock, boolean isStated) {
    /** In minutes. */
    public static final double DAY = 24 * 60;

    /** One by which every route is in time. */
    public static Timetable open(Instance instance, boolean clock) {
        double[] never = new double[instance.size()];
        Arrays.fill(never, Double.POSITIVE_INFINITY);
        return new Timetable(new double[never.length], never, new double[never.length], instance.costs(), clock, false);
    }

    /** A time or a distance that meets a limit exactly may add up to this much more. Searches allow half of it, and checks all. */
    public static double tolerance(double limit) {
        return 1e-7 + 1e-13 * Math.abs(limit);
    }

    /** The most that a search lets a sum be. */
    public static double lenient(double limit) {
        return limit + tolerance(limit) / 2;
    }

    /** From the start of service at one vertex to the arrival at the next. */
    public double leg(int from, int to) {
        return service[from] + travel.between(from, to);
    }

    /** Whether any vertex has a latest time. */
    public boolean closes() {
        return Arrays.stream(due).anyMatch(Double::isFinite);
    }

    /** A moment, to the second if it is a time of day. The hours of the next day count on from 24. */
    public String moment(double time) {
        if (!clock || !Double.isFinite(time)) {
            return Numerals.general(time, Math.abs(time) < 1e5 ? 7 : 12);
        }
        long seconds = Math.round(60 * time);
        return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
                + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
    }

    /** A length of time. */
    public String span(double time) {
        return clock ? Numerals.general(time, 6) + " min" : moment(time);
    }
}
