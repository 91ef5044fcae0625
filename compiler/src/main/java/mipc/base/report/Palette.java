package mipc.base.report;

import java.util.List;

/** The colours of pictures and charts. */
public final class Palette {
    private static final List<String> COLOURS = List.of(
            "#1f6fb2", "#e07b00", "#1a9473", "#c23b4e", "#7d57b8", "#8a5a3c", "#d1579f", "#5b6770", "#9a9a12",
            "#12a5b8");

    private Palette() {}

    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }
}
