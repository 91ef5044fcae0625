package mipc.testing;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes a small linear program as an LP file. */
public final class RandomProgram {
    private RandomProgram() {}

    /** A bounded program around a point, with every kind of row and column. Random fractions make its optimum the only basis. */
    public static String text(Random random) {
        int columns = 3 + random.nextInt(5);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "Maximize\n z:" : "Minimize\n z:");
        double unit = random.nextInt(4) == 0 ? 1e-3 : 1;
        for (int k = 0; k < columns; k++) {
            text.append(String.format(Locale.ROOT, " %+.7f x(%d)", unit * (random.nextDouble() * 10 - 5), k));
        }
        text.append("\nSubject To\n");
        for (int row = 0; row < 2 + columns / 2; row++) {
            double activity = 0;
            text.append(" c(").append(row).append("):");
            for (int k = 0; k < columns; k++) {
                double value = (random.nextInt(8000) - 3000) / 1000.0;
                text.append(String.format(Locale.ROOT, " %+.3f x(%d)", value, k));
                activity += value;
            }
            int kind = random.nextInt(row == 0 ? 3 : 2);
            text.append(List.of(" <= ", " >= ", " = ").get(kind))
                    .append(String.format(
                            Locale.ROOT, "%.4f\n", activity + List.of(3, -3, 0).get(kind) * random.nextDouble()));
        }
        text.append("Bounds\n");
        for (int k = 0; k < columns; k++) {
            text.append(
                    k == 1 && random.nextBoolean()
                            ? " x(1) = 1\n"
                            : " -" + random.nextInt(3) + " <= x(" + k + ") <= " + (2 + random.nextInt(9)) + "\n");
        }
        return text + "End\n";
    }
}
