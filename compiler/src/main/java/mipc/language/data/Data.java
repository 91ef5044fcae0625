package mipc.language.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.DataStep;
import mipc.language.syntax.DataStep.DataAction;
import org.jspecify.annotations.Nullable;

/** The data for one model, from any number of files and settings. */
public final class Data {
    private final Model model;
    private final Members members;
    private final Map<String, GivenData> given = new HashMap<>();
    private final Map<String, Span> places = new HashMap<>();

    /** The parameters that the user has set apart from the files. */
    private final Set<String> settings = new HashSet<>();

    /** What a copy still shares with its original. */
    private final Set<String> shared = new HashSet<>();

    private final List<Diagnostic> warnings = new ArrayList<>();

    public Data(Model model) {
        this(model, new Members());
    }

    private Data(Model model, Members members) {
        this.model = model;
        this.members = members;
    }

    /** The same data for a script to change. */
    public Data copy() {
        Data copy = new Data(model, members);
        copy.given.putAll(given);
        copy.places.putAll(places);
        copy.settings.addAll(settings);
        copy.shared.addAll(given.keySet());
        return copy;
    }

    public boolean isSetting(Entity entity) {
        return settings.contains(entity.name());
    }

    /** The data of a set or parameter, to be changed. They are made if there are none. */
    public GivenData changeable(Entity entity) {
        if (shared.remove(entity.name())) {
            given.put(entity.name(), requireNonNull(given(entity)).copy());
        }
        return given.computeIfAbsent(entity.name(), name -> new GivenData(entity, members, null));
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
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
        List<Failure> failures = new ArrayList<>();
        for (DataStep step : model.data()) {
            if (step.action() == DataAction.RESET || step.action() == DataAction.UPDATE) {
                reopen(step);
            } else if (step.action() == DataAction.FILE || files.isEmpty()) {
                new DataParser(this, step.span()).parse(failures);
            }
        }
        for (Source file : files) {
            new DataParser(this, file.span(0, file.text().length())).parse(failures);
        }
        Failure.throwIfAny(failures);
    }

    private void reopen(DataStep step) {
        List<String> names = new ArrayList<>(step.names().isEmpty() ? given.keySet() : List.of());
        for (Span name : step.names()) {
            Entity entity = declared(name.text(), name);
            Entity initial = model.trait(entity, Trait.INIT);
            names.add((initial == null ? entity : initial).name());
        }
        for (String name : names) {
            GivenData known = step.action() == DataAction.RESET ? given.remove(name) : given.get(name);
            places.remove(name);
            if (known != null) {
                known.allowUpdate();
            }
        }
    }

    private Entity declared(String name, @Nullable Span place) {
        Entity entity = model.names().get(name);
        if (entity == null) {
            throw Problem.UNDECLARED.at(place, name).suggest(name, model.names().keySet());
        }
        return entity;
    }

    /** The parameter that takes the data of a {@code param} statement. Those of a variable are its initial values. */
    Statement.Datum parameter(Span name) {
        Entity initial = model.trait(declared(name.text(), name), Trait.INIT);
        return initial == null
                ? target(name.text(), EntityKind.PARAMETER, name)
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

    /** Starts the data of a set or parameter. One with subscripts may get them in several statements, each member once. */
    public GivenData open(Entity entity, Span place) {
        if (!model.hidden().containsKey(entity.name())) {
            target(entity.name(), entity.kind(), place);
        }
        GivenData known = given.containsKey(entity.name()) ? changeable(entity) : null;
        Span first = places.putIfAbsent(entity.name(), place);
        if (known == null) {
            known = new GivenData(entity, members, place.source());
            given.put(entity.name(), known);
        } else if (known.isUpdatable() || (entity.arity() > 0 && known.offered() == null)) {
            known.continueIn(place.source());
        } else {
            throw Problem.GIVEN_TWICE
                    .at(place, entity.name())
                    .note(first == null ? "first as a setting" : "first at " + first);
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

    /** Sets a parameter without subscripts, overriding the files. */
    public void set(String name, ParameterValue value) {
        Entity entity = target(name, EntityKind.PARAMETER, null).entity();
        if (entity.arity() > 0) {
            throw Problem.SUBSCRIPT_COUNT.failure(name, entity.arity(), 0);
        }
        if (Double.isInfinite(value.number())) {
            throw Problem.NUMBER_RANGE.failure(value.typed());
        }
        if (entity.type().isNumber() && Double.isNaN(value.number())) {
            throw Problem.NEEDS_NUMBER.failure(name, value.typed());
        }
        settings.add(name);
        replace(entity).put(new int[0], entity.type().isNumber() ? value.number() : value.member(members), -1);
    }
}
