package mipc.routing.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.routing.RoutingProblem;
import org.jspecify.annotations.Nullable;

/** The keywords and sections of a VRPLIB or TSPLIB file, in upper case, each with the words that follow it. */
record VrplibParts(Source source, Map<String, VrplibPart> parts) {
    private static final Pattern KEYWORD = Pattern.compile("[\\h\"]*([A-Za-z][A-Za-z_0-9]*)\\h*(:?)");
    private static final Set<String> BARE =
            Ascii.wordSet("NAME TYPE COMMENT DIMENSION CAPACITY VEHICLES EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT EOF");

    /** A keyword's value, or a section's numbers. */
    record VrplibPart(Span key, List<Span> words) {
        Span first() {
            if (words.isEmpty()) {
                throw Problem.EXPECTED.at(key, "a value after " + key.text(), "none");
            }
            return words.get(0);
        }

        String word() {
            return first().text().toUpperCase(Locale.ROOT);
        }

        /** The numbers that begin its lines. They count from 1, or in some files from 0 or with gaps, and are put in order. */
        List<String> labels(int width, int size) {
            NumberWords.requireCount(words, (double) width * size, key.text(), key);
            Set<Integer> numbers = new TreeSet<>();
            for (int k = 0; k < size; k++) {
                Span word = words.get(k * width);
                if (!numbers.add(NumberWords.count(word, "the number of a " + subject()))) {
                    throw Problem.GIVEN_TWICE.at(word, subject() + " " + word.text());
                }
            }
            return numbers.stream().map(String::valueOf).toList();
        }

        private String subject() {
            return key.text().matches("(?i)VEHICLES_.*|CAPACITY_SECTION") ? "vehicle" : "vertex";
        }

        /** The values that a section gives for each label. */
        List<List<Span>> records(List<String> labels, int values) {
            NumberWords.requireCount(words, (values + 1.0) * labels.size(), key.text(), key);
            Map<String, List<Span>> byLabel = new HashMap<>();
            Set<String> known = Set.copyOf(labels);
            for (int at = 0; at < words.size(); at += values + 1) {
                Span word = words.get(at);
                String label = Integer.toString(NumberWords.count(word, "the number of a vertex"));
                if (!known.contains(label)) {
                    throw RoutingProblem.BAD_VERTEX.at(word, label);
                }
                if (byLabel.put(label, words.subList(at + 1, at + 1 + values)) != null) {
                    throw Problem.GIVEN_TWICE.at(word, "vertex " + label);
                }
            }
            return labels.stream()
                    .map(label -> requireNonNull(byLabel.get(label)))
                    .toList();
        }
    }

    static VrplibParts of(Source source) {
        Map<String, VrplibPart> parts = new LinkedHashMap<>();
        VrplibPart section = null;
        boolean ended = false;
        for (Span line : source.lines()) {
            List<Span> words = NumberWords.words(line);
            if (words.isEmpty() || words.get(0).text().startsWith("#")) {
                continue;
            }
            if (ended) {
                throw Problem.EXPECTED.at(
                        words.get(0), "nothing after EOF", "'" + words.get(0).text() + "'");
            }
            Matcher keyword = KEYWORD.matcher(source.text()).region(line.start(), line.end());
            String key = keyword.lookingAt() ? keyword.group(1).toUpperCase(Locale.ROOT) : "";
            if (key.endsWith("_SECTION")
                    || BARE.contains(key)
                    || (!key.isEmpty() && (!keyword.group(2).isEmpty() || !parts.isEmpty()))) {
                VrplibPart part = new VrplibPart(
                        source.span(keyword.start(1), keyword.end(1)),
                        NumberWords.words(source.span(keyword.end(), line.end())));
                ended = key.equals("EOF");
                if (!ended && parts.putIfAbsent(key, part) != null && !key.equals("COMMENT")) {
                    throw Problem.GIVEN_TWICE.at(part.key, key);
                }
                section = key.endsWith("_SECTION") ? part : null;
            } else if (section != null) {
                section.words.addAll(words);
            } else if (!parts.isEmpty()) {
                throw Problem.EXPECTED.at(
                        words.get(0),
                        "a keyword or a section",
                        "'" + words.get(0).text() + "'");
            }
        }
        return new VrplibParts(source, parts);
    }

    @Nullable
    VrplibPart get(String key) {
        return parts.get(key);
    }

    VrplibPart require(String key) {
        VrplibPart part = parts.get(key);
        if (part == null) {
            throw RoutingProblem.MISSING_PART.at(source.end(), key);
        }
        return part;
    }
}
