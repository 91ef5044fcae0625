package mipc.language.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.Clause.DataClause;
import org.jspecify.annotations.Nullable;

/** The data for one model, from any number of files and settings. */
public final class Data {
    private Model model;
    private final Members members;
    private final Map<String, GivenData> given = new HashMap<>();
    private final Map<String, Span> places = new HashMap<>();

    /** The parameters, and the members of others, that the user has set apart from the files. */
    private final Map<String, ParameterValue> settings = new LinkedHashMap<>();

    /** What a copy still shares with its original. */
    private final Set<String> shared = new HashSet<>();

    private final List<Diagnostic> warnings = new ArrayList<>();

    private final List<Source> included = new ArrayList<>();
    private boolean hasFiles;
    private Consumer<Entity> listener = entity -> {};

    public Data(Model model) {
        this(model, new Members());
    }

    private Data(Model model, Members members) {
        this.model = model;
        this.members = members;
    }

    /** The same data. A change to either leaves the other as it is. */
    public Data copy() {
        Data copy = new Data(model, members);
        copy.take(this);
        copy.shared.addAll(given.keySet());
        shared.addAll(given.keySet());
        return copy;
    }

    private void take(Data other) {
        model = other.model;
        hasFiles = other.hasFiles;
        given.clear();
        given.putAll(other.given);
        places.clear();
        places.putAll(other.places);
        settings.clear();
        settings.putAll(other.settings);
        shared.clear();
        shared.addAll(other.shared);
    }

    /**
     * Gives what takes the data back to how they are now, until the next mark. The listener then hears of those that differ. A change
     * costs no copy meanwhile.
     */
    public Runnable mark() {
        Data marked = new Data(model, members);
        marked.take(this);
        given.forEach((name, one) -> {
            if (!shared.contains(name)) {
                one.mark();
            }
        });
        return () -> {
            marked.given.replaceAll((name, one) -> marked.shared.contains(name) ? one : one.asMarked());
            for (Map<String, GivenData> some : List.of(given, marked.given)) {
                for (GivenData one : some.values()) {
                    if (!Objects.equals(given(one.entity()), marked.given(one.entity()))) {
                        listener.accept(one.entity());
                    }
                }
            }
            take(marked);
        };
    }

    /** Has a listener told before data statements, tables or a reset change an entity. */
    public void watch(Consumer<Entity> hearing) {
        listener = hearing;
    }

    /** Goes on with a model that has more text. What that has deleted or declared anew loses its data, but a setting holds. */
    public void extend(Model next) {
        model = next;
        given.values()
                .removeIf(one -> !next.isLive(one.entity())
                        || !next.declaration(one.entity()).entity().equals(one.entity()));
        places.keySet().retainAll(given.keySet());
        restoreSettings();
    }

    /** Gives their settings to the parameters that have no data. */
    private void restoreSettings() {
        Set<String> withData = new HashSet<>(given.keySet());
        new LinkedHashMap<>(settings).forEach((name, value) -> {
            String parameter = MemberName.parse(name).parameter();
            if (model.names().containsKey(parameter) && !withData.contains(parameter)) {
                set(name, value);
            }
        });
    }

    /** No data but the settings, for the model that follows a reset. */
    public Data afresh(Model next) {
        Data fresh = new Data(next, members);
        fresh.settings.putAll(settings);
        fresh.extend(next);
        return fresh;
    }

    public boolean isSetting(Entity entity) {
        return settings.containsKey(entity.name());
    }

    /** Lets a command change what a setting has given. */
    public void releaseSettings() {
        for (String name : settings.keySet()) {
            Entity entity = model.names().get(MemberName.parse(name).parameter());
            if (entity != null && entity.arity() > 0) {
                changeable(entity).unpin();
            }
        }
        settings.clear();
    }

    /** The data of a set or parameter, to be changed. They are made if there are none. */
    public GivenData changeable(Entity entity) {
        if (shared.remove(entity.name()) && given.containsKey(entity.name())) {
            given.put(entity.name(), requireNonNull(given(entity)).copy());
        }
        return given.computeIfAbsent(entity.name(), name -> new GivenData(entity, members, null));
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    void include(Source file) {
        included.add(file);
        warnings.addAll(file.warnings());
    }

    /** The files that data statements have included. */
    public List<Source> included() {
        return included;
    }

    /** What is doubtful in the files that were read. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    public Model model() {
        return model;
    }

    public Members members() {
        return members;
    }

    public @Nullable GivenData given(Entity entity) {
        return given.get(entity.name());
    }

    /** Reads the model's own data, and then data files. As in glpsol, those replace the sections after {@code data;}. */
    public void read(List<Source> files) {
        hasFiles = !files.isEmpty();
        List<Failure> failures = new ArrayList<>();
        for (DataClause own : model.data()) {
            if (!isReplaced(own.isSection())) {
                new DataParser(this, own.span()).parse(failures);
            }
        }
        for (Source file : files) {
            new DataParser(this, file.span(0, file.text().length())).parse(failures);
        }
        Failure.throwIfAny(failures);
    }

    /** Whether the user's data files take the place of some of the model's own data. */
    public boolean isReplaced(boolean isSection) {
        return isSection && hasFiles;
    }

    /** Reads the data statements in a stretch of text. */
    public void read(Span statements) {
        List<Failure> failures = new ArrayList<>();
        new DataParser(this, statements).parse(failures);
        Failure.throwIfAny(failures);
    }

    /** From now on every section of the model's own is read. */
    public void passFiles() {
        hasFiles = false;
    }

    /** Lets data statements give an entity's values again. Unless it {@code keeps} them until then, it has none. */
    public void reopen(Entity entity, boolean keeps) {
        if (isSetting(entity)) {
            return;
        }
        places.remove(entity.name());
        if (!keeps) {
            listener.accept(entity);
            given.remove(entity.name());
            restoreSettings();
        } else if (given.containsKey(entity.name())) {
            changeable(entity).allowUpdate();
        }
    }

    public Entity declared(String name, @Nullable Span place) {
        Entity entity = model.names().get(name);
        if (entity == null) {
            throw Problem.UNDECLARED.at(place, name).suggest(name, model.names().keySet());
        }
        return entity;
    }

    /** The parameter that takes the data of a {@code param} statement. Those of a variable are its initial values. */
    Statement.Datum parameter(String name, @Nullable Span place) {
        Entity initial = model.trait(declared(name, place), Trait.INIT);
        return initial == null
                ? target(name, EntityKind.PARAMETER, place)
                : (Statement.Datum) model.declaration(initial);
    }

    /** The set or parameter that may take data under a name. */
    public Statement.Datum target(String name, EntityKind kind, @Nullable Span place) {
        Entity entity = declared(name, place);
        if (entity.kind() != kind) {
            throw Problem.WRONG_KIND.at(place, name, entity.kind().word(), kind.word());
        }
        Statement.Datum datum = (Statement.Datum) model.declaration(entity);
        if (datum.computed() || datum.projection() != null) {
            throw Problem.TAKES_NO_DATA.at(place, name, entity.span().fileAndLine());
        }
        return datum;
    }

    /** The same for values that a program assigns, which a definition with {@code =} does not take either. */
    public Entity assignable(String name, EntityKind kind) {
        Statement.Datum datum = kind == EntityKind.PARAMETER ? parameter(name, null) : target(name, kind, null);
        if (datum.isEquated()) {
            throw Problem.TAKES_NO_DATA.failure(name, datum.span().fileAndLine());
        }
        return datum.entity();
    }

    /** Takes the values of some members from a parameter that has data. */
    public void remove(Entity entity, TupleSet keys) {
        listener.accept(entity);
        given.put(entity.name(), requireNonNull(given(entity)).without(keys));
        shared.remove(entity.name());
    }

    /** Starts the data of a set or parameter. One with subscripts may get them in several statements, each member once. */
    public GivenData open(Entity entity, Span place) {
        if (!entity.isHidden()) {
            target(entity.name(), entity.kind(), place);
        }
        if (isSetting(entity)) {
            return new GivenData(entity, members, place.source());
        }
        listener.accept(entity);
        GivenData known = given.containsKey(entity.name()) ? changeable(entity) : null;
        Span first = places.putIfAbsent(entity.name(), place);
        if (known == null) {
            known = new GivenData(entity, members, place.source());
            given.put(entity.name(), known);
        } else if (known.isUpdatable() || (entity.arity() > 0 && known.offered() == null)) {
            known.continueIn(place.source());
        } else {
            Span earlier = first == null && known.size() > 0 ? known.span(0) : first;
            Failure twice = Problem.GIVEN_TWICE
                    .at(place, entity.name())
                    .note(earlier == null ? "first as a setting" : "first at " + earlier);
            throw model.dialect() == Dialect.AMPL
                    ? twice.note("'update data " + entity.owner() + ";' lets it be given again")
                    : twice;
        }
        return known;
    }

    /** Starts the data of a set or parameter afresh, whatever the files said. */
    public GivenData replace(Entity entity) {
        GivenData fresh = new GivenData(entity, members, null);
        given.put(entity.name(), fresh);
        places.remove(entity.name());
        return fresh;
    }

    /** The data that the attribute {@code data} makes of another set's tuples. */
    public GivenData project(Entity entity, Statement.Projection projection, TupleSet source) {
        TupleTable keys = new TupleTable(entity.arity());
        List<TupleTable> sets = new ArrayList<>();
        int[] tuple = new int[source.dimension()];
        int[] rest = Arrays.copyOfRange(TupleSet.inOrder(), entity.arity(), tuple.length);
        for (int position = 0; position < source.size(); position++) {
            for (int k = 0; k < tuple.length; k++) {
                tuple[projection.places()[k]] = source.member(position, k);
            }
            int key = keys.intern(tuple, TupleSet.inOrder());
            if (key == sets.size()) {
                sets.add(new TupleTable(rest.length));
            }
            sets.get(key).add(tuple, rest);
        }
        GivenData projected = new GivenData(entity, members, null);
        for (int key = 0; key < sets.size(); key++) {
            projected.put(keys.tuple(key), sets.get(key).toSet(), projection.span());
        }
        return projected;
    }

    /** Sets a parameter, or the member that a {@link MemberName} spells, overriding the files. A script may declare it in a part that is yet to be checked. */
    public void set(String name, ParameterValue value) {
        MemberName member = MemberName.parse(name);
        if (!model.names().containsKey(member.parameter()) && model.goesOn()) {
            settings.put(name, value);
            return;
        }
        Entity entity = target(member.parameter(), EntityKind.PARAMETER, null).entity();
        if (entity.arity() != member.subscripts().size()) {
            Failure failure = Problem.SUBSCRIPT_COUNT.failure(
                    entity.name(), entity.arity(), member.subscripts().size());
            throw member.subscripts().isEmpty()
                    ? failure.note("one member is set as in -p \"" + name + "['a'" + ",3".repeat(entity.arity() - 1)
                            + "]=" + value.typed() + "\"")
                    : failure;
        }
        if (Double.isInfinite(value.number())) {
            throw Problem.NUMBER_RANGE.failure(value.typed());
        }
        if (entity.type().isNumber() && Double.isNaN(value.number())) {
            throw Problem.NEEDS_NUMBER.failure(name, value.typed());
        }
        settings.put(name, value);
        double stored = entity.type().isNumber() ? value.number() : value.member(members);
        if (entity.arity() == 0) {
            replace(entity).put(new int[0], stored, -1);
        } else {
            changeable(entity).pin(member.key(members), stored);
        }
    }
}
