package mipc.language.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Statement;
import mipc.language.text.IncludedData;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a data section. */
final class DataParser {
    /** From so many values of a statement on, the rest is taken to be as dense in the text. */
    private static final int MANY_VALUES = 1 << 17;

    private final Data data;
    private final DataTokens tokens;

    private final Source source;
    private final int end;
    private int statementStart;

    /** How many values the statement has given so far. */
    private int valuesRead;

    DataParser(Data data, Span written) {
        Span section = data.model().dialect() == Dialect.AMPL ? IncludedData.of(written, data::include) : written;
        this.data = data;
        this.source = section.source();
        this.tokens = new DataTokens(section.source(), section.start(), data.members());
        this.end = section.end();
    }

    /** section: ["data" ";"] {set | parameter} ["end" ";"]. */
    void parse(List<Failure> failures) {
        boolean recovering = false;
        while (failures.size() < Limits.ERRORS) {
            Span first = null;
            try {
                tokens.advance();
                if (tokens.atEnd() || tokens.offset() >= end || (!recovering && tokens.is("end"))) {
                    warnOfRange();
                    return;
                }
                if (!recovering) {
                    first = tokens.span();
                    statementStart = first.start();
                    valuesRead = 0;
                    statement();
                }
            } catch (Failure failure) {
                failures.add(
                        first == null
                                ? failure
                                : DataMistakes.explained(failure, first.to(tokens.span()), data.model()));
            }
            recovering = !tokens.is(';');
        }
    }

    private void warnOfRange() {
        Span range = tokens.range();
        if (range != null && range.start() < end) {
            data.warn(Problem.RANGE_IN_DATA
                    .warning(range, range.text())
                    .withNote("list the members, or define the set in the model, as in set WEEKS := 20..35;"));
        }
    }

    private void statement() {
        if (tokens.accept("set")) {
            set();
        } else if (tokens.accept("defaultsym")) {
            tokens.changeGap(false);
        } else if (tokens.accept("nodefaultsym")) {
            tokens.changeGap(true);
        } else if (tokens.accept("param") || tokens.accept("var")) {
            if (tokens.is(':') || tokens.is("default")) {
                tabbing();
            } else {
                parameter(null);
            }
        } else if (!tokens.accept("data") && !tokens.is(';')) {
            throw tokens.unexpected("'set' or 'param'");
        }
        if (tokens.atEnd()) {
            data.warn(Problem.LAST_SEMICOLON.warning(tokens.span()));
        } else if (!tokens.is(';')) {
            throw tokens.unexpected("';'");
        }
    }

    /** set: "set" name ["[" subscripts "]"] {[","] (":=" | slice | members | table)}. */
    private void set() {
        Span name = tokens.name();
        Entity entity = data.target(name.text(), EntityKind.SET, name).entity();
        DataSlice key = new DataSlice(entity.arity());
        if (tokens.is('[')) {
            key.read(tokens, ']');
        }
        if (key.openCount() > 0) {
            throw Problem.SUBSCRIPT_COUNT.at(name, entity.name(), entity.arity(), entity.arity() - key.openCount());
        }
        int dimension = entity.type().dimension();
        TupleTable members = new TupleTable(dimension);
        DataSlice slice = new DataSlice(dimension);
        int assignments = 0;
        while (!tokens.endsStatement()) {
            if (tokens.accept(',')) {
                continue;
            }
            if (tokens.acceptAssignment()) {
                assignments++;
                continue;
            }
            if (tokens.is(':') || (tokens.is('(') && dimension > 1 && tokens.opensTransposed())) {
                int[] tuple = slice.tuple();
                slice.table(tokens, () -> mark(entity, members, tuple), null);
                continue;
            }
            int place = tokens.offset();
            if (tokens.is('(')) {
                slice.read(tokens, ')');
                if (slice.openCount() == 0) {
                    add(entity, members, slice.tuple(), place);
                    slice.reopen();
                }
            } else {
                slice.fill(tokens);
                add(entity, members, slice.tuple(), place);
            }
        }
        Span swallowed = DataMistakes.swallowed(name.to(tokens.span()), assignments > 1, data.model());
        if (swallowed != null) {
            data.warn(Problem.SWALLOWED_STATEMENT.warning(swallowed, swallowed.text(), entity.name()));
        }
        data.open(entity, name).put(key.tuple(), members.toSet(), name);
    }

    private void mark(Entity set, TupleTable members, int[] tuple) {
        if (tokens.is("+")) {
            add(set, members, tuple, tokens.offset());
        } else if (!tokens.is("-")) {
            throw tokens.unexpected("'+' or '-' for " + data.members().tuple(tuple));
        }
        tokens.advance();
    }

    private void add(Entity set, TupleTable members, int[] tuple, int place) {
        if (!members.add(tuple, TupleSet.inOrder())) {
            throw Problem.MEMBER_TWICE.at(tokens.spanAt(place), data.members().tuple(tuple), set.name());
        }
    }

    /**
     * parameter: "param" name ["default" value] {[","] (":=" | slice | subscripts value | table)}. The subscripts of each cell of a
     * table that has a value are told to {@code filled}.
     */
    private void parameter(@Nullable Consumer<int[]> filled) {
        Span name = tokens.name();
        Statement.Datum datum = data.parameter(name.text(), name);
        Entity entity = datum.entity();
        GivenData given = open(entity, name);
        if (tokens.accept("default")) {
            fallback(datum, given, tokens);
        }
        DataSlice slice = new DataSlice(entity.arity());
        while (!tokens.endsStatement()) {
            if (tokens.accept(',') || tokens.acceptAssignment()) {
                continue;
            }
            if (tokens.is('[') || (tokens.is('(') && !tokens.opensTransposed())) {
                slice.read(tokens, tokens.is('[') ? ']' : ')');
            } else if (tokens.is(':') || tokens.is('(')) {
                int[] key = slice.tuple();
                slice.table(
                        tokens,
                        () -> {
                            if (cell(entity, given, key) && filled != null) {
                                filled.accept(key);
                            }
                        },
                        filled == null && entity.type().isNumber()
                                ? (component, headings, from) -> numbers(given, key, component, headings, from)
                                : null);
            } else {
                slice.fill(tokens);
                tokens.accept(',');
                // Outside a table a dot is a symbol like any other.
                if (entity.type().isNumber()) {
                    cell(entity, given, slice.tuple());
                } else {
                    value(entity, given, slice.tuple());
                }
            }
        }
    }

    /** The places of the values are offsets in the text that is read, which may join several files. */
    private GivenData open(Entity parameter, Span name) {
        GivenData given = data.open(parameter, name);
        given.continueIn(source);
        return given;
    }

    private void fallback(Statement.Datum datum, GivenData given, DataTokens value) {
        boolean initial = datum.entity().isHidden();
        if ((datum.formula() != null && !datum.isEquated() && !initial)
                || (!Double.isNaN(given.fallback()) && !given.isUpdatable())) {
            throw Problem.DEFAULT_TWICE.at(value.span(), datum.entity().name());
        }
        Span place = value.span();
        given.setFallback(value.value(datum.entity()), place);
    }

    /** As for {@link DataSlice.CellRun}. It stops before the value at which the size of the statement is guessed. */
    private int numbers(GivenData given, int[] key, int component, int[] headings, int from) {
        int most = Math.min(
                headings.length - from,
                given.size() < MANY_VALUES ? MANY_VALUES - 1 - given.size() : Integer.MAX_VALUE);
        int count = given.putAfter(key, component, headings, from, most, tokens);
        valuesRead += count;
        return count;
    }

    /** False for a gap. */
    private boolean cell(Entity parameter, GivenData given, int[] key) {
        if (tokens.acceptGap()) {
            return false;
        }
        value(parameter, given, key);
        return true;
    }

    private void value(Entity parameter, GivenData given, int[] key) {
        int offset = tokens.offset();
        int before = given.size();
        given.put(key, tokens.value(parameter), offset);
        // Values that were given before would make the statement seem denser than it is.
        if (++valuesRead >= MANY_VALUES && before == MANY_VALUES - 1 && given.size() == MANY_VALUES) {
            double read = offset - statementStart;
            given.expect(MANY_VALUES * (1 + 1.03 * (tokens.nextSemicolon() - offset) / read));
        }
    }

    /** tabbing: "param" ["default" value] ":" [set ":"] (columns {":" columns} | name table). */
    private void tabbing() {
        Span fallback = tokens.accept("default") ? tokens.span() : null;
        if (fallback != null) {
            tokens.member();
        }
        tokens.expect(":");
        Span setName = tokens.isSymbol() && tokens.precedes(":") ? tokens.name() : null;
        Entity set = setName == null
                ? null
                : data.target(setName.text(), EntityKind.SET, setName).entity();
        if (set != null) {
            tokens.expect(":");
            if (set.arity() > 0) {
                throw Problem.SUBSCRIPT_COUNT.at(setName, set.name(), set.arity(), 0);
            }
        }
        TupleTable members = set != null && fallback == null && (tokens.precedes(":") || tokens.precedes("("))
                ? tableOf(set)
                : columns(set, fallback);
        if (set != null && setName != null) {
            data.open(set, setName).put(new int[0], members.toSet(), setName);
        }
        while (tokens.accept(':')) {
            columns(null, fallback);
        }
    }

    /** Reads one parameter as a table, and gives the subscripts of its values. */
    private TupleTable tableOf(Entity set) {
        Span name = tokens.span();
        int arity = data.parameter(name.text(), name).entity().arity();
        if (arity != set.type().dimension()) {
            throw Problem.SUBSCRIPT_COUNT.at(
                    name, name.text(), arity, set.type().dimension());
        }
        TupleTable members = new TupleTable(arity);
        parameter(key -> members.add(key, TupleSet.inOrder()));
        return members;
    }

    /** columns: {name [","]} ":=" {[slice] subscripts {cell}}. Gives the subscripts, if they are to fill a set. */
    private TupleTable columns(@Nullable Entity set, @Nullable Span fallback) {
        List<Entity> parameters = new ArrayList<>();
        List<GivenData> columns = new ArrayList<>();
        int arity = set == null ? 0 : set.type().dimension();
        while (arity == 0 || !tokens.acceptAssignment()) {
            Span name = tokens.name();
            Statement.Datum datum = data.parameter(name.text(), name);
            arity = arity == 0 ? Math.max(1, datum.entity().arity()) : arity;
            if (datum.entity().arity() != arity) {
                throw Problem.SUBSCRIPT_COUNT.at(
                        name, name.text(), datum.entity().arity(), arity);
            }
            parameters.add(datum.entity());
            columns.add(open(datum.entity(), name));
            if (fallback != null) {
                DataTokens value = new DataTokens(fallback.source(), fallback.start(), data.members());
                value.advance();
                fallback(datum, columns.get(columns.size() - 1), value);
            }
            tokens.accept(',');
        }
        TupleTable members = new TupleTable(arity);
        DataSlice key = new DataSlice(arity);
        for (tokens.accept(','); !tokens.endsStatement() && !tokens.is(':'); tokens.accept(',')) {
            int place = tokens.offset();
            if (tokens.is('[') || tokens.is('(')) {
                key.read(tokens, tokens.is('[') ? ']' : ')');
            }
            key.fill(tokens);
            if (set != null) {
                add(set, members, key.tuple(), place);
            }
            for (int k = 0; k < columns.size(); k++) {
                tokens.accept(',');
                cell(parameters.get(k), columns.get(k), key.tuple());
            }
            if (key.openCount() == 0) {
                key.reopen();
            }
        }
        return members;
    }
}
