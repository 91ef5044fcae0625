package mipc.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.ir.Entity;
import mipc.ir.Entity.EntityKind;
import mipc.ir.Model;
import mipc.ir.Statement;
import mipc.sets.Members;
import mipc.sets.TupleSet;
import mipc.sets.TupleTable;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import org.jspecify.annotations.Nullable;

/** The data for one model, from any number of files and settings. */
public final class Data {
    private final Model model;
    private final Members members = new Members();
    private final Map<String, GivenData> given = new HashMap<>();
    private final Map<String, Span> places = new HashMap<>();

    public Data(Model model) {
        this.model = model;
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

    /** Reads data files. As in glpsol, they replace the model's own data section. */
    public void read(List<Source> files) {
        List<Failure> failures = new ArrayList<>();
        for (Span section : files.isEmpty() ? model.dataSections() : List.<Span>of()) {
            new DataParser(this, section.source(), section.end()).parse(failures);
        }
        for (Source file : files) {
            new DataParser(this, file, 0).parse(failures);
        }
        Failure.throwIfAny(failures);
    }

    /** The set or parameter that may take data under a name. */
    public Statement.Datum target(String name, EntityKind kind, @Nullable Span place) {
        Entity entity = model.names().get(name);
        if (entity == null) {
            throw Problem.UNDECLARED.at(place, name).suggest(name, model.names().keySet());
        }
        if (entity.kind() != kind) {
            throw Problem.WRONG_KIND.at(place, name, entity.kind().word(), kind.word());
        }
        Statement.Datum datum = (Statement.Datum) model.declaration(entity);
        if (datum.computed() || datum.projection() != null) {
            throw Problem.TAKES_NO_DATA.at(place, name, entity.span().fileAndLine());
        }
        return datum;
    }

    /** Starts the data of a set or parameter. Only an array of sets may get them in several statements. */
    public GivenData open(Entity entity, Span place) {
        target(entity.name(), entity.kind(), place);
        GivenData known = given.get(entity.name());
        Span first = places.putIfAbsent(entity.name(), place);
        if (known == null) {
            known = new GivenData(entity, members, place.source());
            given.put(entity.name(), known);

        } else if (entity.kind() != EntityKind.SET || entity.arity() == 0) {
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
        replace(entity).put(new int[0], entity.type().isNumber() ? value.number() : value.member(members), -1);
    }
}
