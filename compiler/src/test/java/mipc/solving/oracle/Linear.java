package mipc.solving.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A constant plus a coefficient for each variable, in exact decimals. */
record Linear(List<BigDecimal> coefficients, BigDecimal constant) {
    static Linear constant(int size, BigDecimal value) {
        return new Linear(Collections.nCopies(size, BigDecimal.ZERO), value);
    }

    static Linear variable(int size, int variable) {
        return constant(size, BigDecimal.ZERO).with(variable, BigDecimal.ONE);
    }

    int size() {
        return coefficients.size();
    }

    BigDecimal of(int variable) {
        return coefficients.get(variable);
    }

    Linear with(int variable, BigDecimal coefficient) {
        List<BigDecimal> changed = new ArrayList<>(coefficients);
        changed.set(variable, coefficient);
        return new Linear(changed, constant);
    }

    Linear plus(BigDecimal more) {
        return new Linear(coefficients, constant.add(more));
    }

    Linear plus(Linear other) {
        return new Linear(
                IntStream.range(0, size()).mapToObj(k -> of(k).add(other.of(k))).toList(),
                constant.add(other.constant));
    }

    Linear times(BigDecimal factor) {
        return new Linear(coefficients.stream().map(factor::multiply).toList(), constant.multiply(factor));
    }

    Linear negated() {
        return times(BigDecimal.ONE.negate());
    }

    /** The same with one more variable, which has this coefficient. */
    Linear extended(BigDecimal coefficient) {
        List<BigDecimal> longer = new ArrayList<>(coefficients);
        longer.add(coefficient);
        return new Linear(longer, constant);
    }

    Linear fixing(int variable, BigDecimal value) {
        return with(variable, BigDecimal.ZERO).plus(of(variable).multiply(value));
    }

    boolean isConstant() {
        return coefficients.stream().allMatch(each -> each.signum() == 0);
    }

    BigDecimal at(List<BigDecimal> point) {
        return IntStream.range(0, size())
                .mapToObj(k -> of(k).multiply(point.get(k)))
                .reduce(constant, BigDecimal::add);
    }

    /** The sum of the magnitudes of its terms at a point, without the constant. */
    BigDecimal magnitude(List<BigDecimal> point) {
        return IntStream.range(0, size())
                .mapToObj(k -> of(k).multiply(point.get(k)).abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** As a model states it. */
    String text() {
        List<String> terms = new ArrayList<>();
        for (int k = 0; k < size(); k++) {
            if (of(k).signum() != 0) {
                terms.add(text(of(k)) + "*x" + k);
            }
        }
        if (constant.signum() != 0 || terms.isEmpty()) {
            terms.add(text(constant));
        }
        return String.join(" + ", terms).replace("+ -", "- ");
    }

    static String text(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return Math.abs(plain.scale()) < 5 ? plain.toPlainString() : plain.toString();
    }
}
