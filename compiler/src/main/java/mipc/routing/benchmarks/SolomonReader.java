package mipc.routing.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.tables.Table;
import mipc.routing.Distances;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;

/** The files of Solomon (1987), and of Gehring and Homberger: the fleet, and then a line for each vertex, of which the first is the depot. */
final class SolomonReader {
    private static final Pattern FLEET = Pattern.compile("(?is)\\bVEHICLES?\\b[\\s\";]*NUMBER\\b.*\\bCAPACITY\\b");
    private static final Pattern HEADER = Pattern.compile("(?im)^[\\h\";]*CUST\\.?[\\h;]*NO\\b");
    private static final int WIDTH = 7;
    private static final int DEMAND = 3;

    private SolomonReader() {}

    static boolean recognises(String head) {
        Matcher header = HEADER.matcher(head);
        return header.find() && FLEET.matcher(head).region(0, header.start()).find();
    }

    static Instance read(Source source, InstanceOptions options, Monitor monitor) {
        Span header = source.lines().stream()
                .filter(line -> HEADER.matcher(line.text()).lookingAt())
                .findFirst()
                .orElseThrow();
        List<Span> fleet = fleet(source, header);
        List<List<Span>> rows = rows(source, header);
        Set<String> labels = new LinkedHashSet<>();
        for (List<Span> row : rows) {
            if (!labels.add(Integer.toString(NumberWords.count(row.get(0), "the number of a customer")))) {
                throw Problem.GIVEN_TWICE.at(row.get(0), "vertex " + row.get(0).text());
            }
        }
        double[][] points = rows.stream()
                .map(row -> new double[] {NumberWords.number(row.get(1)), NumberWords.number(row.get(2))})
                .toArray(double[][]::new);
        List<Span> demands = Table.down(rows, DEMAND);
        List<String> names = List.copyOf(labels);
        Instance instance = new Instance(
                source.stem(),
                names,
                options.chooseDepot(names, List.of(0), header),
                Distances.over(points, Distances::euclidean),
                points,
                NumberWords.number(fleet.get(1)),
                new Instance.Demands(
                        demands.stream().mapToDouble(NumberWords::number).toArray(), demands));
        return instance.withVehicles(VrplibReader.vehicles(fleet.get(0), options, monitor))
                .with(
                        null,
                        List.of(
                                field("READY TIME", RuleParameter.READY, header, Table.down(rows, DEMAND + 1)),
                                field("DUE DATE", RuleParameter.DUE, header, Table.down(rows, DEMAND + 2)),
                                field("SERVICE TIME", RuleParameter.SERVICE, header, Table.down(rows, DEMAND + 3))));
    }

    /** The number of vehicles and their capacity, which stand below their headings or beside them. */
    private static List<Span> fleet(Source source, Span header) {
        Matcher heading = FLEET.matcher(source.text()).region(0, header.start());
        List<Span> numbers = source.lines().stream()
                .flatMap(line -> NumberWords.words(line).stream())
                .takeWhile(word -> word.start() < header.start())
                .filter(word -> !Double.isNaN(NumberWords.peek(word)))
                .toList();
        int from = heading.find() ? heading.start() : 0;
        List<Span> below = numbers.stream().filter(word -> word.start() > from).toList();
        NumberWords.requireCount(below, 2, "the part with the number and the capacity of the vehicles", header);
        return below;
    }

    private static List<List<Span>> rows(Source source, Span header) {
        List<List<Span>> rows = new ArrayList<>();
        for (Span line : source.lines()) {
            List<Span> words = line.start() > header.start() ? NumberWords.words(line) : List.of();
            if (!words.isEmpty() && !words.get(0).text().matches("#.*|EOF")) {
                words.forEach(NumberWords::number);
                NumberWords.requireCount(words, WIDTH, "this line", line);
                rows.add(words);
            }
        }
        if (rows.size() < 2) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(header);
        }
        return rows;
    }

    private static InstanceField field(String name, RuleParameter parameter, Span header, List<Span> words) {
        int at = header.text().toUpperCase(Locale.ROOT).indexOf(name.substring(0, 3));
        return NumberWords.field(
                name,
                at < 0 ? header : header.source().span(header.start() + at, header.start() + at),
                InstanceField.Weight.LIMIT,
                words,
                List.of(new RuleData(parameter, () -> NumberWords.amounts(words))));
    }
}
