package mipc.base.source;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    /** Swapping two neighbours is one edit. */
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance();

    private Spelling() {}

    public static @Nullable String nearest(String name, Collection<String> candidates) {
        String nearest = null;
        int best = Math.min(3, (name.length() + 2) / 3) + 1;
        for (String candidate : new TreeSet<>(candidates)) {
            if (Math.abs(candidate.length() - name.length()) < best && name.length() < 200) {
                int distance = DISTANCE.apply(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < best && distance < Math.max(name.length(), candidate.length())) {
                    best = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }
}
