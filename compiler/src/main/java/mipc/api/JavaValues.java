package mipc.api;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.data.Data;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import org.jspecify.annotations.Nullable;

/** Turns Java's numbers, strings and lists into the members and values of one set or parameter. */
final class JavaValues {
    private final Entity entity;
    private final Members members;

    JavaValues(Data data, String name, EntityKind kind) {
        this.entity = data.assignable(name, kind);
        this.members = data.members();
    }

    Entity entity() {
        return entity;
    }

    int[] subscripts(Object key) {
        int[] tuple = tuple(key);
        if (tuple.length != entity.arity()) {
            throw Problem.SUBSCRIPT_COUNT.failure(entity.name(), entity.arity(), tuple.length);
        }
        return tuple;
    }

    private int[] tuple(Object given) {
        return (given instanceof List<?> parts ? parts : Collections.singletonList(given))
                .stream().mapToInt(this::member).toArray();
    }

    private int member(@Nullable Object given) {
        return given instanceof String text ? members.of(text) : members.of(number(given));
    }

    private double number(@Nullable Object given) {
        if (!(given instanceof Number number) || Double.isNaN(number.doubleValue())) {
            throw Problem.NEEDS_NUMBER.failure(entity.name(), String.valueOf(given));
        }
        return Numerals.clamped(number.doubleValue()) + 0.0;
    }

    double value(Object given) {
        return entity.type().isNumber() ? number(given) : member(given);
    }

    TupleSet set(Collection<?> given) {
        TupleTable tuples = new TupleTable(entity.type().dimension());
        for (Object one : given) {
            int[] tuple = tuple(one);
            if (tuple.length != entity.type().dimension()) {
                throw Problem.TUPLE_SIZE.failure(tuple.length, entity.type().dimension());
            }
            if (!tuples.add(tuple, TupleSet.inOrder())) {
                throw Problem.MEMBER_TWICE.failure(members.tuple(tuple), entity.name());
            }
        }
        return tuples.toSet();
    }
}
