package mipc.solving.oracle;

import java.util.ArrayList;
import java.util.List;

/**
 * The values that one variable takes where some forms are all at most 0. The other variables are eliminated as Fourier did, by
 * adding up every pair of forms in which they cancel. An end that is null is infinite.
 */
record Projection(boolean isEmpty, Ratio least, Ratio greatest) {
    private static final Projection EMPTY = new Projection(true, null, null);

    static Projection of(List<Linear> forms, int kept) {
        List<Linear> left = forms;
        for (int variable = 0; !forms.isEmpty() && variable < forms.get(0).size(); variable++) {
            left = variable == kept ? left : without(left, variable);
        }
        Ratio least = null;
        Ratio greatest = null;
        for (Linear form : left) {
            if (form.isConstant()) {
                if (form.constant().signum() > 0) {
                    return EMPTY;
                }
                continue;
            }
            Ratio end = Ratio.of(form.constant().negate(), form.of(kept));
            if (form.of(kept).signum() > 0) {
                greatest = greatest == null || end.isBelow(greatest) ? end : greatest;
            } else {
                least = least == null || least.isBelow(end) ? end : least;
            }
        }
        return least != null && greatest != null && greatest.isBelow(least)
                ? EMPTY
                : new Projection(false, least, greatest);
    }

    private static List<Linear> without(List<Linear> forms, int variable) {
        List<Linear> left = new ArrayList<>();
        for (Linear form : forms) {
            if (form.of(variable).signum() == 0) {
                left.add(form);
            }
            for (Linear other : form.of(variable).signum() > 0 ? forms : List.<Linear>of()) {
                if (other.of(variable).signum() < 0) {
                    left.add(form.times(other.of(variable).negate()).plus(other.times(form.of(variable))));
                }
            }
        }
        left.removeIf(form -> form.isConstant() && form.constant().signum() <= 0);
        return left;
    }
}
