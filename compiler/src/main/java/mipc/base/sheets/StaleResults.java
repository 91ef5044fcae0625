package mipc.base.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.workbook.CellRange;
import org.jspecify.annotations.Nullable;

/**
 * Removes the stored results of the formulas that depend on a sheet which has been replaced. LibreOffice would go on showing those, and
 * so would any program that computes no formula. References that a function such as INDIRECT computes are not followed.
 */
final class StaleResults {
    /** A cell with its formula, and perhaps a result. */
    private static final Pattern FORMULA = Pattern.compile(
            "<(?<prefix>(?:\\w+:)?)c\\b[^>]*?\\sr=[\"'](?<cell>\\w+)[^>]*>\\s*"
                    + "<\\k<prefix>f\\b(?<kind>[^>]*?)(?:/>|>(?<text>[^<]*)</\\k<prefix>f>)\\s*(?<result>(?:<\\k<prefix>v\\b[^>/]*>[^<]*</\\k<prefix>v>)?)");

    private static final Pattern SHARED = Pattern.compile("\\bsi=[\"'](\\d+)");
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*\"|(?:'(?<quoted>(?:[^']|'')++)'!|(?<plain>[\\p{L}\\d_.]++)!)?(?<word>[\\p{L}\\d_.$:]++)(?!\\()");
    private static final Pattern CORNER = Pattern.compile("(\\$?[A-Z]{1,3})?(\\$?\\d{1,7})?");

    /** How far names may refer to names. */
    private static final int DEPTH = 5;

    private final String replaced;
    private final Map<String, String> names;
    private final Map<String, String> texts = new HashMap<>();
    private final List<StoredFormula> formulas = new ArrayList<>();

    /** By sheet and column, the rows of the cells that are stale. */
    private final Map<String, NavigableMap<Integer, BitSet>> stale = new HashMap<>();

    private record SheetRange(String sheet, CellRange range) {}

    /** Its result lies between two offsets of its sheet's text. */
    private record StoredFormula(String sheet, CellRange cell, List<SheetRange> reads, int from, int to) {}

    /** The cells of a shared formula have the text of its first, moved by their distance from that. */
    private record FormulaAt(CellRange cell, String text) {}

    /** {@code names} gives what each defined name of the workbook refers to, by its name in lower case. */
    StaleResults(String replaced, Map<String, String> names) {
        this.replaced = folded(replaced);
        this.names = names;
    }

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Takes the text of another sheet. */
    void add(String name, byte[] part) {
        String text = new String(part, ISO_8859_1);
        if (!text.contains("</f>") && !text.contains(":f>")) {
            return;
        }
        String sheet = folded(name);
        texts.put(sheet, text);
        Map<String, FormulaAt> shared = new HashMap<>();
        for (Matcher found = FORMULA.matcher(text); found.find(); ) {
            CellRange cell = CellRange.parse(found.group("cell") + ":" + found.group("cell"));
            if (cell != null && cell.top() >= 0) {
                FormulaAt own = new FormulaAt(cell, unescaped(requireNonNullElse(found.group("text"), "")));
                Matcher group = SHARED.matcher(found.group("kind"));
                FormulaAt first = group.find() ? shared.computeIfAbsent(group.group(1), number -> own) : own;
                List<SheetRange> reads = new ArrayList<>();
                addReferences(
                        first.text,
                        sheet,
                        cell.top() - first.cell.top(),
                        cell.left() - first.cell.left(),
                        DEPTH,
                        reads);
                formulas.add(new StoredFormula(sheet, cell, reads, found.start("result"), found.end("result")));
            }
        }
    }

    private static String unescaped(String stored) {
        return new String(stored.getBytes(ISO_8859_1), UTF_8)
                .replace("&apos;", "'")
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    private void addReferences(String formula, String home, int down, int across, int depth, List<SheetRange> reads) {
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            String word = token.group("word");
            if (word == null) {
                continue;
            }
            String sheet = token.group("quoted") != null
                    ? token.group("quoted").replace("''", "'")
                    : requireNonNullElse(token.group("plain"), home);
            String defined = names.get(folded(word));
            CellRange range =
                    moved(word.contains(":") || !word.matches(".*[A-Z].*\\d") ? word : word + ":" + word, down, across);
            if (defined != null && depth > 0) {
                addReferences(defined, home, 0, 0, depth - 1, reads);
            } else if (range != null) {
                reads.add(new SheetRange(folded(sheet), range));
            }
        }
    }

    /** A range from another cell, where only what has a dollar sign stays. Null if the word is no range. */
    private static @Nullable CellRange moved(String word, int down, int across) {
        CellRange range = CellRange.parse(word);
        Matcher first = CORNER.matcher(word.substring(0, Math.max(0, word.indexOf(':'))));
        Matcher last = CORNER.matcher(word.substring(word.indexOf(':') + 1));
        return range == null || !first.matches() || !last.matches()
                ? null
                : new CellRange(
                        range.top() + (moves(first.group(2)) ? down : 0),
                        range.left() + (moves(first.group(1)) ? across : 0),
                        range.bottom() + (moves(last.group(2)) ? down : 0),
                        range.right() + (moves(last.group(1)) ? across : 0));
    }

    private static boolean moves(@Nullable String coordinate) {
        return coordinate != null && !coordinate.startsWith("$");
    }

    /** The sheets that had stale results, without those, by their names in lower case. */
    Map<String, byte[]> cleared() {
        // Going to and fro settles a chain in one pass, whichever way it runs.
        for (boolean grows = true; grows; ) {
            grows = false;
            for (int k = 0; k < 2 * formulas.size(); k++) {
                StoredFormula formula = formulas.get(Math.min(k, 2 * formulas.size() - 1 - k));
                if (!isStale(formula) && formula.reads.stream().anyMatch(this::isStale)) {
                    stale.computeIfAbsent(formula.sheet, sheet -> new TreeMap<>())
                            .computeIfAbsent(formula.cell.left(), column -> new BitSet())
                            .set(formula.cell.top());
                    grows = true;
                }
            }
        }
        Map<String, byte[]> sheets = new HashMap<>();
        for (String sheet : stale.keySet()) {
            String text = requireNonNull(texts.get(sheet));
            StringBuilder kept = new StringBuilder();
            int at = 0;
            for (StoredFormula formula : formulas) {
                if (formula.sheet.equals(sheet) && isStale(formula)) {
                    kept.append(text, at, formula.from);
                    at = formula.to;
                }
            }
            sheets.put(sheet, kept.append(text, at, text.length()).toString().getBytes(ISO_8859_1));
        }
        return sheets;
    }

    private boolean isStale(StoredFormula formula) {
        return isStale(new SheetRange(formula.sheet, formula.cell));
    }

    private boolean isStale(SheetRange cells) {
        NavigableMap<Integer, BitSet> columns = stale.get(cells.sheet);
        if (columns == null) {
            return cells.sheet.equals(replaced);
        }
        CellRange range = cells.range;
        for (BitSet rows : columns.subMap(
                        Math.min(range.left(), range.right()), true, Math.max(range.left(), range.right()), true)
                .values()) {
            int row = rows.nextSetBit(Math.max(0, Math.min(range.top(), range.bottom())));
            if (row >= 0 && row <= Math.max(range.top(), range.bottom())) {
                return true;
            }
        }
        return false;
    }
}
