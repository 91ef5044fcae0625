package mipc.routing.benchmarks;

import java.util.List;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;

/** Tells the formats of benchmark instances by their content. */
public final class BenchmarkFormats {
    private static final int HEAD = 1 << 14;

    private BenchmarkFormats() {}

    public static boolean recognises(Source source) {
        return VrplibReader.recognises(head(source))
                || SolomonReader.recognises(head(source))
                || OrLibraryReader.recognises(source);
    }

    private static String head(Source source) {
        return source.text().substring(0, Math.min(HEAD, source.text().length()));
    }

    /** Only a file of OR-Library may hold several. */
    public static List<Instance> read(Source source, InstanceOptions options, Monitor monitor) {
        return SolomonReader.recognises(head(source))
                ? List.of(SolomonReader.read(source, options, monitor))
                : VrplibReader.recognises(head(source))
                        ? List.of(new VrplibReader(source, options, monitor).read())
                        : OrLibraryReader.read(source, options);
    }

    /** The name of an instance without the ending that its file may have had. */
    public static String stem(String name) {
        return name.replaceFirst("(?i)\\.(dat|txt)$", "");
    }
}
