package mipc.routing.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.source.Conventions;
import mipc.source.Source;
import mipc.source.TextFiles;
import mipc.support.Ascii;
import mipc.support.Monitor;
import mipc.support.tabular.Workbooks;
import mipc.syntax.Scanner;

/** Tells instance files from MathProg data, and one instance format from another, by content. */
public final class InstanceFiles {
    private static final int HEAD = 1 << 14;

    private InstanceFiles() {}

    /** The text of a file of data. Of a workbook it is the sheet that the options name. */
    public static Source text(Path file, Conventions conventions, InstanceOptions options, Monitor monitor) {
        byte[] bytes = TextFiles.bytes(file, null);
        return Workbooks.recognises(bytes)
                ? Workbooks.asCsv(bytes, file, options.name(), null, monitor)
                : TextFiles.decode(bytes, file, conventions);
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

    /** The one instance of a file, or the one that the options name. */
    public static Instance read(Source source, InstanceOptions options, Monitor monitor) {
        List<Instance> all = readAll(source, options, monitor);
        if (all.size() > 1) {
            throw RoutingProblem.CHOOSE_INSTANCE.failure(
                    source.name() + " holds " + all.size() + " instances", names(all));
        }
        return all.get(0);
    }

    public static List<Instance> readAll(Source source, InstanceOptions options, Monitor monitor) {
        if (source.sheet() != null) {
            return List.of(CsvInstances.read(source, options, monitor));
        }
        String head = source.text().substring(0, Math.min(HEAD, source.text().length()));
        List<Instance> all = VrplibReader.recognises(head)
                ? List.of(new VrplibReader(source, options, monitor).read())
                : OrLibraryReader.recognises(source)
                        ? OrLibraryReader.read(source, options)
                        : List.of(CsvInstances.read(source, options, monitor));
        String wanted = options.name();
        List<Instance> chosen = all.stream()
                .filter(instance -> wanted == null || instance.name().equalsIgnoreCase(OrLibraryReader.stem(wanted)))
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
