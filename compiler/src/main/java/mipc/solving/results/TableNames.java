package mipc.solving.results;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names for files or sheets that every system takes, and that differ even where the case of a letter does not count. */
final class TableNames {
    private static final Pattern RESERVED = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d|history)(\\..*)?");

    private final int longest;
    private final Set<String> taken = new HashSet<>();

    TableNames(int longest) {
        this.longest = longest;
    }

    String next(String family) {
        String plain = family.replaceAll("[^\\p{L}\\d._+-]|[^\\x00-\\uFFFF]|^[.-]|\\.$", "_");
        String stem = RESERVED.matcher(plain).matches() ? "_" + plain : plain;
        String name = cut(stem, "");
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = cut(stem, "~" + number);
        }
        return name;
    }

    private String cut(String stem, String end) {
        return stem.substring(0, Math.min(stem.length(), longest - end.length())) + end;
    }
}
