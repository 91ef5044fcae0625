package mipc.pipeline.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.source.Span;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.language.ground.trace.DatumOrigin.Provenance;
import mipc.language.ground.trace.DatumUse;
import mipc.solving.conflict.Folding;

/** Words the data behind a conflict: a line for each parameter, and while there is room one for each of the likeliest members. */
final class ParameterText {
    /** Of a parameter with more members than this in the conflict, only the likeliest and those that stand out get lines of their own. */
    private static final int FEW = 10;

    private static final int LIKELIEST = 3;

    private static final int OTHERS_NAMED = 12;

    private final Members members;

    /** By parameter and origin. The groups and their members are in the order of suspicion. */
    private final List<List<DatumUse>> groups;

    private final IdentityHashMap<DatumUse, Suspect> suspects = new IdentityHashMap<>();

    ParameterText(Members members, List<DatumUse> uses, List<Suspect> ranked) {
        this.members = members;
        for (Suspect suspect : ranked) {
            // A default is suspected through the first member that has it.
            if (suspect.target() == Change.NumberKind.DATUM || suspect.target() == Change.NumberKind.DEFAULT) {
                suspects.putIfAbsent(suspect.datum(), suspect);
            }
        }
        this.groups = List.copyOf(uses.stream()
                .sorted(Comparator.comparingDouble(use -> -score(use)))
                .collect(Collectors.groupingBy(
                        use -> use.entity().name() + " " + use.origin().kind(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** What makes up a limit is shown before the coefficients and conditions that are hardly suspect. */
    private double score(DatumUse use) {
        Suspect suspect = suspects.get(use);
        double score = suspect == null ? -5 : suspect.score();
        return use.effect() == DatumUse.Effect.LIMIT && use.value() != 0 && score < -1 ? -1 + (score + 1) / 100 : score;
    }

    /** The lines that it takes to name every parameter. */
    int leastLines() {
        return groups.isEmpty() ? 0 : 1 + groups.size();
    }

    List<String> lines(int most) {
        if (groups.isEmpty()) {
            return List.of();
        }
        // A value that stands out matters more than a line for the last of many parameters.
        int odd = (int) Math.min(
                most / 4,
                groups.stream()
                        .filter(group -> group.size() > 1 && standsOut(group.get(0)))
                        .count());
        int shown = groups.size() + odd < most ? groups.size() : most - 2 - odd;
        int[] single = new int[shown];
        for (int spare = most - 1 - shown - (shown < groups.size() ? 1 : 0); spare > 0; spare--) {
            IntStream.range(0, shown)
                    .filter(k -> single[k] + 1 < groups.get(k).size() && deservesLine(groups.get(k), single[k]))
                    .boxed()
                    .max(Comparator.comparingDouble(k -> score(groups.get(k).get(single[k]))))
                    .ifPresent(k -> single[k]++);
        }
        List<String> lines = new ArrayList<>(List.of("These data feed them:"));
        for (int k = 0; k < shown; k++) {
            List<DatumUse> group = groups.get(k);
            group.subList(0, single[k]).forEach(use -> lines.add("  " + line(List.of(use))));
            lines.add("  " + line(group.subList(single[k], group.size())));
        }
        if (shown < groups.size()) {
            List<String> others = groups.stream()
                    .skip(shown)
                    .map(group -> group.get(0).entity().name())
                    .distinct()
                    .toList();
            lines.add("  and " + String.join(", ", others.subList(0, Math.min(OTHERS_NAMED, others.size())))
                    + (others.size() > OTHERS_NAMED ? " and others" : "") + ", which --json lists");
        }
        return lines;
    }

    private boolean standsOut(DatumUse use) {
        Suspect suspect = suspects.get(use);
        return suspect != null && suspect.standsOut();
    }

    private boolean deservesLine(List<DatumUse> group, int position) {
        DatumUse use = group.get(position);
        Suspect suspect = suspects.get(use);
        boolean likely = suspect != null && position < LIKELIEST && suspect.isPlausible();
        return use.origin().kind() == Provenance.DATA
                && (group.size() <= FEW || likely || (position < FEW && standsOut(use)));
    }

    private String line(List<DatumUse> some) {
        DatumUse first = some.get(0);
        if (some.size() == 1) {
            return first.label(members) + " = " + number(first.value()) + "  ("
                    + first.origin().describe() + ")";
        }
        DoubleSummaryStatistics values =
                some.stream().mapToDouble(DatumUse::value).summaryStatistics();
        List<int[]> keys =
                some.stream().map(DatumUse::key).sorted(members::compare).toList();
        return new Folding(members, Members::literal).of(first.entity().name(), keys)
                + ": " + Numerals.count(some.size()) + " values"
                + (values.getMin() == values.getMax()
                        ? " of " + number(values.getMin())
                        : " from " + number(values.getMin()) + " to " + number(values.getMax()))
                + "  (" + origins(some) + ")";
    }

    /** The language holds Infinity as the largest double. */
    private static String number(double value) {
        return Math.abs(value) == Double.MAX_VALUE ? (value < 0 ? "-" : "") + "Infinity" : Numerals.brief(value);
    }

    /** Lines of one file are given as a range. */
    private static String origins(List<DatumUse> some) {
        List<Span> places = some.stream()
                .map(use -> use.origin().place())
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(Span::line))
                .toList();
        if (some.get(0).origin().kind() != Provenance.DATA) {
            return some.get(0).origin().describe();
        }
        Span first = places.get(0);
        int last = places.get(places.size() - 1).line();
        return first.fileAndLine()
                + (places.stream().anyMatch(place -> !place.source().equals(first.source()))
                        ? " and other files"
                        : last > first.line() ? "-" + last : "");
    }

    /** Every member, for JSON. */
    List<Json.JsonObject> fields() {
        return groups.stream()
                .flatMap(List::stream)
                .map(use -> Json.object("name", use.label(members))
                        .with("parameter", use.entity().name())
                        .with("value", use.value())
                        .with("origin", use.origin().kind().spelling())
                        .with(
                                "place",
                                use.origin().place() == null
                                        ? ""
                                        : use.origin().place().fileAndLine())
                        .with("feeds", use.effect().spelling()))
                .toList();
    }
}
