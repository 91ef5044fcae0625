package mipc.language.ground.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.References;
import mipc.language.ground.declared.References.SuffixLookup;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SetCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.state.Environment;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.ScriptOption;
import mipc.language.ir.Statement;
import mipc.language.ir.Type.TypeKind;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Compiles the items of a script's {@code display}. Those with the same number of subscripts share a table. */
public final class ScriptDisplay {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final Declarations declarations;
    private final Scope scope;
    private final Members members;

    /** What the present run has gathered: single values and sets as text, and the others by the number of their subscripts. */
    private final StringBuilder singles = new StringBuilder();

    private final Map<Integer, List<ShownValues>> tables = new LinkedHashMap<>();
    private NumberStyle style = new NumberStyle(0, Double.NaN, 0);

    public ScriptDisplay(Declarations declarations, Scope scope) {
        this.declarations = declarations;
        this.scope = scope;
        this.members = scope.members();
    }

    public Body compile(List<Expr> items, Consumer<String> out) {
        Body all = ItemLists.inTurn(flat(items).stream().map(this::item).toList());
        return f -> {
            Environment options = declarations.state().options();
            style = new NumberStyle(
                    options.number(ScriptOption.DISPLAY_PRECISION),
                    options.number(ScriptOption.DISPLAY_ROUND),
                    options.number(ScriptOption.DISPLAY_EPS));
            singles.setLength(0);
            tables.clear();
            all.run(f);
            out.accept(
                    singles + (singles.isEmpty() || singles.lastIndexOf("\n\n") == singles.length() - 2 ? "" : "\n"));
            tables.values().forEach(table -> out.accept(layout().of(table)));
            return true;
        };
    }

    private DisplayLayout layout() {
        return new DisplayLayout(members, declarations.state().options());
    }

    static List<Expr> flat(List<Expr> items) {
        return items.stream()
                .flatMap(item ->
                        item instanceof Expr.Listing && !item.type().isSet() ? item.parts().stream() : Stream.of(item))
                .toList();
    }

    private Body item(Expr item) {
        if (item instanceof Expr.Iterated loop && loop.operator() == Operator.EACH) {
            return ItemLists.inTurn(flat(loop.body()).stream()
                    .map(part -> indexed(List.of(loop.indexing()), part))
                    .toList());
        }
        if (item instanceof Expr.Reference whole
                && whole.parts().isEmpty()
                && whole.entity().arity() > 0) {
            return whole(whole);
        }
        Body shown = single(item);
        if (item instanceof Expr.Reference guarded
                && guarded.entity().arity() == 0
                && declarations.declaration(guarded.entity()).domain().condition() != null) {
            return f -> declarations.subscripts(guarded.entity()).isEmpty()
                    ? single(written(item) + "; #empty\n")
                    : shown.run(f);
        }
        return shown;
    }

    private Body single(Expr item) {
        Function<Frame, String> name = name(item);
        if (item.type().isSet()) {
            SetOf set = SetCompiler.compile(scope, item);
            FailureSite site = scope.site(item.span());
            return f -> single(layout().set(name.apply(f), site.listable(f, set.of(f))));
        }
        Function<Frame, String> value = value(item);
        boolean literal = item instanceof Expr.Text;
        return f -> single((literal ? "" : name.apply(f) + " = ") + value.apply(f) + "\n");
    }

    private boolean single(String text) {
        singles.append(text);
        return true;
    }

    static String written(Expr item) {
        return BLANKS.matcher(item.span().text()).replaceAll(" ");
    }

    /** A member goes by the values of its subscripts, and anything else by its text. */
    private Function<Frame, String> name(Expr item) {
        String text = written(item);
        if (!(item instanceof Expr.Reference member) || member.parts().isEmpty()) {
            return f -> text;
        }
        TupleSlots key = SymbolCompiler.tuple(scope, member.parts());
        return f -> {
            key.fill(f);
            return member(member.entity().owner(), key.tuple(f))
                    + (text.substring(0, text.indexOf('[')).replaceFirst("^\\w+", "")
                                    + text.substring(text.lastIndexOf(']') + 1))
                            .strip();
        };
    }

    private String member(String name, int[] key) {
        return Arrays.stream(key)
                .mapToObj(part -> members.isString(part) ? Members.literal(members.text(part)) : members.text(part))
                .collect(Collectors.joining(",", name + "[", "]"));
    }

    private Function<Frame, String> value(Expr item) {
        if (item.type().kind() == TypeKind.SYMBOL) {
            Mem member = SymbolCompiler.compile(scope, item);
            return f -> symbol(member.of(f));
        }
        Num number = NumberCompiler.compile(scope, item);
        return f -> style.text(number.of(f));
    }

    private String symbol(int member) {
        return Double.isNaN(members.number(member)) ? members.quoted(member) : style.text(members.number(member));
    }

    /** An item under some indexings, whose dummies become its subscripts. */
    private Body indexed(List<Indexing> around, Expr item) {
        if (item instanceof Expr.Iterated loop && loop.operator() == Operator.EACH) {
            List<Indexing> more =
                    Stream.concat(around.stream(), Stream.of(loop.indexing())).toList();
            return ItemLists.inTurn(
                    flat(loop.body()).stream().map(part -> indexed(more, part)).toList());
        }
        List<Dummy> dummies =
                around.stream().flatMap(indexing -> indexing.dummies().stream()).toList();
        if (item.type().isSet()
                || dummies.isEmpty()
                || (item instanceof Expr.Reference whole
                        && whole.parts().size() < whole.entity().arity())) {
            return within(scope, around, () -> item(item));
        }
        int[] slots = scope.slots(dummies);
        int collector = scope.collector();
        Body all = within(scope, around, () -> {
            Function<Frame, String> value = value(item);
            return f -> ((ShownValues) f.collectors[collector]).put(TupleSet.gather(f.slots, slots), value.apply(f));
        });
        return f -> {
            f.collectors[collector] = table(written(item), around);
            return all.run(f);
        };
    }

    static Body within(Scope scope, List<Indexing> around, Supplier<Body> body) {
        return around.isEmpty()
                ? body.get()
                : ItemLists.over(scope, around.get(0), () -> within(scope, around.subList(1, around.size()), body));
    }

    private Body whole(Expr.Reference reference) {
        Entity entity = reference.entity();
        int[] at = TupleSet.inOrder(entity.arity());
        FailureSite site = new FailureSite(reference.span(), null, members);
        return f -> {
            List<int[]> keys = declarations.subscripts(entity);
            if (entity.kind() == EntityKind.SET) {
                for (int[] key : keys) {
                    TupleSet set = declarations.values(entity).set(Frame.of(key, f.scratch), at, site);
                    single(layout().set(members.subscripted(entity.name(), key), site.listable(f, set)));
                }
                return !keys.isEmpty() || single("set " + entity.name() + "; #empty\n");
            }
            ShownValues shown = table(
                    written(reference), List.of(declarations.declaration(entity).domain()));
            SuffixLookup lookup = References.lookup(declarations, entity, reference.suffix());
            for (int[] key : keys) {
                double value = lookup.get(Frame.of(key, f.scratch), at, site);
                shown.put(key, reference.type().isNumber() ? style.text(value) : symbol((int) value));
            }
            return true;
        };
    }

    private ShownValues table(String name, List<Indexing> around) {
        ShownValues shown = new ShownValues(name, orders(declarations, around));
        tables.computeIfAbsent(shown.arity, unused -> new ArrayList<>()).add(shown);
        return shown;
    }

    /** For each dummy, the ordered set that it runs over; null where its members are shown sorted. */
    static @Nullable TupleSet[] orders(Declarations declarations, List<Indexing> around) {
        List<@Nullable TupleSet> orders = new ArrayList<>();
        for (Indexing indexing : around) {
            for (Indexing.Entry entry : indexing.entries()) {
                orders.addAll(Collections.nCopies(entry.dummies().size(), order(declarations, entry.set())));
            }
        }
        return orders.toArray(new TupleSet[0]);
    }

    private static @Nullable TupleSet order(Declarations declarations, Expr set) {
        if (set instanceof Expr.Reference named
                && named.parts().isEmpty()
                && declarations.declaration(named.entity()) instanceof Statement.Datum datum) {
            return datum.ordering().ordered()
                    ? declarations
                            .values(named.entity())
                            .set(
                                    declarations.context().emptyFrame(),
                                    new int[0],
                                    new FailureSite(
                                            set.span(),
                                            null,
                                            declarations.context().members()))
                    : null;
        }
        return Expressions.is(set, Operator.DIFF)
                ? order(declarations, set.parts().get(0))
                : null;
    }
}
