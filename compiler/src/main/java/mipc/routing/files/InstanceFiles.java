package mipc.routing.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import mipc.base.source.Conventions;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Ascii;
import mipc.base.support.Monitor;
import mipc.base.workbook.Workbooks;
import mipc.language.syntax.Scanner;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.routing.benchmarks.BenchmarkFormats;

/** Tells instance files from MathProg data, and one instance format from another, by content. */
public final class InstanceFiles {
    private static final int HEAD = 1 << 14;

    private InstanceFiles() {}

    /** The text of a file of data; of a workbook, each sheet that is not empty. */
    public static List<Source> texts(Path file, Conventions conventions, InstanceOptions options) {
        byte[] bytes = TextFiles.bytes(file, null);
        return Workbooks.recognises(bytes)
                ? Workbooks.sheets(bytes, file, options.name())
                : List.of(TextFiles.decode(bytes, file, conventions));
    }

    /** Whether a file is MathProg data: it is empty, begins with a data statement, or holds a {@code :=}. */
    public static boolean isMathProg(Source source) {
        if (source.sheet() != null) {
            return false;
        }
        String text = source.text();
        int start = Scanner.skipBlanks(source, 0);
        int end = start;
        while (end < text.length() && Ascii.isLetter(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        if (word.equals("data") || word.equals("end")) {
            return text.startsWith(";", Scanner.skipBlanks(source, end));
        }
        return start == text.length()
                || text.lastIndexOf(":=", HEAD) >= start
                || ((word.equals("set") || word.equals("param"))
                        && end < text.length()
                        && ",;".indexOf(text.charAt(end)) < 0);
    }

    /** The one instance that some texts state together, or the one that the options name. */
    public static Instance read(List<Source> texts, InstanceOptions options, Monitor monitor) {
        List<Instance> all = readAll(texts, options, monitor);
        if (all.size() > 1) {
            throw RoutingProblem.CHOOSE_INSTANCE.failure(
                    texts.get(0).name() + " holds " + all.size() + " instances", names(all));
        }
        return all.get(0);
    }

    /** One text has the costs. The others are tables that say more of its vertices, its roads or its vehicles. */
    public static List<Instance> readAll(List<Source> texts, InstanceOptions options, Monitor monitor) {
        List<Source> own = texts.stream()
                .filter(text -> text.sheet() == null && BenchmarkFormats.recognises(text))
                .toList();
        List<InstanceTable> tables = new ArrayList<>();
        for (List<Source> file : texts.stream()
                .filter(text -> !own.contains(text))
                .collect(Collectors.groupingBy(Source::name, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            tables.addAll(
                    file.get(0).sheet() == null
                            ? file.stream()
                                    .map(text -> InstanceTable.of(text, monitor))
                                    .toList()
                            : SheetChoice.of(file, options, texts.size() > file.size(), monitor));
        }
        TableRoles roles = TableRoles.of(tables, own.size(), options);
        InstanceTable main = roles.costs();
        List<Instance> all = main == null
                ? BenchmarkFormats.read(own.get(0), options, monitor)
                : List.of(main.read(options, monitor));
        Source source = main == null ? own.get(0) : main.source();
        return (texts.stream().anyMatch(text -> text.sheet() != null) ? all : named(all, source, options))
                .stream()
                        .map(instance ->
                                DepotChoice.settle(joined(instance, roles, options, monitor), options, monitor))
                        .toList();
    }

    private static Instance joined(Instance instance, TableRoles roles, InstanceOptions options, Monitor monitor) {
        Instance joined = options.rounding() == null ? instance : instance.rounded(options.rounding());
        for (InstanceTable table : roles.orders()) {
            joined = OrderTable.join(joined, table, options, monitor);
        }
        if (roles.travel() != null) {
            joined = TravelTable.join(joined, roles.travel(), options, monitor);
        }
        for (FleetTable fleet : roles.fleets()) {
            joined = fleet.addTo(joined, options, monitor);
        }
        String wanted = options.demandColumn();
        if (wanted != null
                && (joined.demands() == null
                        || joined.fields().stream()
                                .noneMatch(field -> VertexColumns.holdsDemands(field.name(), options)))) {
            throw Problem.NO_SUCH_FIELD
                    .failure(wanted)
                    .suggest(
                            wanted,
                            joined.fields().stream().map(InstanceField::name).toList());
        }
        return joined;
    }

    private static List<Instance> named(List<Instance> all, Source source, InstanceOptions options) {
        String wanted = options.name();
        List<Instance> chosen = all.stream()
                .filter(instance -> wanted == null || instance.name().equalsIgnoreCase(BenchmarkFormats.stem(wanted)))
                .toList();
        if (chosen.isEmpty()) {
            throw RoutingProblem.CHOOSE_INSTANCE.failure(
                    source.name() + " has no instance '" + wanted + "'", names(all));
        }
        return chosen;
    }

    private static String names(List<Instance> instances) {
        return instances.stream().map(Instance::name).collect(Collectors.joining(", "));
    }
}
