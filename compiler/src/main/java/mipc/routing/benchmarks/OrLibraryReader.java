package mipc.routing.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;

/** OR-Library matrices: the number of customers, then a full matrix whose last vertex is the depot. A line of text names the next one. */
final class OrLibraryReader {
    private OrLibraryReader() {}

    /** Whether the first line of numbers holds one number, or the count and then the whole matrix. */
    static boolean recognises(Source source) {
        List<Span> numbers = new ArrayList<>();
        for (Span line : source.lines()) {
            List<Span> words = NumberWords.words(line);
            if (words.isEmpty() || !isNumeric(words)) {
                continue;
            }
            // Rows with commas between their values are read as CSV.
            if (numbers.isEmpty() && words.size() == 1 && words.get(0).text().matches("\\d+")) {
                return !hasCommaRows(source);
            }
            numbers.addAll(words);
        }
        return !numbers.isEmpty()
                && Math.pow(NumberWords.peek(numbers.get(0)) + 1, 2) == numbers.size() - 1
                && !source.text().contains(";");
    }

    private static boolean hasCommaRows(Source source) {
        return Pattern.compile(",[^\\s,;]*,").matcher(source.text()).find()
                && !Pattern.compile("\\d[ \\t;]+\\d").matcher(source.text()).find();
    }

    private static boolean isNumeric(List<Span> words) {
        return words.stream().noneMatch(word -> Double.isNaN(NumberWords.peek(word)));
    }

    static List<Instance> read(Source source, InstanceOptions options) {
        List<String> names = new ArrayList<>();
        List<List<Span>> blocks = new ArrayList<>();
        String name = source.stem();
        List<Span> block = null;
        for (Span line : source.lines()) {
            List<Span> words = NumberWords.words(line);
            if (words.isEmpty()) {
                continue;
            }
            // A line that begins like a number, within a matrix, is a damaged row and not a name.
            boolean numeric = block != null
                    ? !Ascii.isLetter(words.get(0).text().charAt(0))
                            && "#*".indexOf(words.get(0).text().charAt(0)) < 0
                    : isNumeric(words);
            if (!numeric) {
                name = BenchmarkFormats.stem(line.text().strip());
                block = null;
                continue;
            }
            if (block == null) {
                block = new ArrayList<>();
                blocks.add(block);
                names.add(name);
            }
            block.addAll(words);
        }
        // The library's download begins with the number of its instances.
        int first = blocks.size() > 1 && blocks.get(0).size() == 1 ? 1 : 0;
        List<Instance> instances = new ArrayList<>();
        for (int k = first; k < blocks.size(); k++) {
            boolean named = blocks.size() > 1 || options.name() != null;
            instances.add(instance(named ? names.get(k) : source.stem(), blocks.get(k), options));
        }
        return instances;
    }

    private static Instance instance(String name, List<Span> block, InstanceOptions options) {
        int customers = NumberWords.count(block.get(0), "the number of customers");
        if (customers == 0) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(block.get(0));
        }
        List<Span> entries = block.subList(1, block.size());
        double[] costs = entries.stream().mapToDouble(NumberWords::number).toArray();
        NumberWords.requireCount(
                entries, Math.pow(customers + 1.0, 2), "the matrix for " + customers + " customers", block.get(0));
        List<String> labels = Instance.numbered(customers + 1);
        int depot = options.chooseDepot(labels, List.of(customers), block.get(0));
        return new Instance(
                name, labels, depot, (from, to) -> costs[from * (customers + 1) + to], null, Double.NaN, null);
    }
}
