package mipc.language.ground.terms;

import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.sets.Locator;
import mipc.base.sets.TupleSet;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.BulkBody;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.numbering.VariableIds;
import mipc.language.ir.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A variable times a coefficient. The factor is evaluated only if the variable exists, as {@code sparse} needs. Most of
 * the time of most models is spent here, which is why some of what it could call is written out.
 */
public final class Term implements InlineBody {
    private final VariableIds variables;
    private final TupleSlots key;
    private final @Nullable Locator locator;
    private final double scale;
    private final @Nullable Num factor;
    private final FailureSite site;
    private final long @Nullable [] admitted;
    private final int base;

    private Term(
            VariableIds variables,
            TupleSlots key,
            @Nullable Locator locator,
            double scale,
            @Nullable Num factor,
            FailureSite site) {
        this.variables = variables;
        this.key = key;
        this.locator = locator;
        this.scale = scale;
        this.factor = factor;
        this.site = site;
        this.admitted = variables.admitted();
        this.base = variables.base();
    }

    public static Term of(Scope scope, VariableIds variables, Expr.Reference reference, double sign) {
        TupleSlots key = SymbolCompiler.tuple(scope, reference.parts());
        TupleSet space = variables.space();
        return new Term(
                variables,
                key,
                space == null ? null : new Locator(space, key.at, scope::temporary),
                sign,
                null,
                scope.site(reference.span()));
    }

    /** The same times a factor; null if it has one that varies already. */
    @Nullable
    public Term times(Num more) {
        return factor != null
                ? null
                : more instanceof FixedNum fixed
                        ? new Term(variables, key, locator, scale * fixed.value(), null, site)
                        : new Term(variables, key, locator, scale, more, site);
    }

    @Override
    public boolean run(Frame f) {
        key.fill(f);
        return add(f);
    }

    @Override
    public void emit(LoopCode code, JumpTarget stop) {
        MethodCode method = code.method;
        code.fill(key);
        Body filled = this::add;
        if (locator == null) {
            code.run(filled);
            return;
        }
        method.either(
                giveUp -> {
                    Operand position = code.position(locator, key, giveUp);
                    if (admitted != null) {
                        method.jumpIf(method.constant(admitted, long[].class).lacksBit(position), giveUp);
                    }
                    Operand coefficient = factor == null
                            ? Operand.of(scale)
                            : Operand.of(scale).times(code.number(factor));
                    Operand terms = code.terms();
                    Operand size = method.let(terms.field("size"));
                    method.when(size.is(terms.field("ids").length()), () -> method.run(terms.call("grow")));
                    method.setElement(terms.field("ids"), size, position.plus(base));
                    method.setElement(terms.field("coefficients"), size, coefficient);
                    method.setField(terms, "size", size.plus(1));
                },
                () -> code.run(filled));
    }

    /** Adds the term, once its key is filled. */
    private boolean add(Frame f) {
        int position = locator == null ? -1 : locator.find(f.slots);
        int id = base + position;
        if (position < 0 || (admitted != null && admitted[position >> 6] << ~position >= 0)) {
            id = locator == null ? variables.id(f, key.at) : variables.idAt(position, f, key.at);
            if (id == VariableIds.ABSENT) {
                return absent(f);
            }
        }
        double coefficient = factor == null ? scale : scale * factor.of(f);
        TermBuffer terms = f.scratch.terms;
        int size = terms.size;
        if (size == terms.ids.length) {
            terms.grow();
        }
        terms.ids[size] = id;
        terms.coefficients[size] = coefficient;
        terms.size = size + 1;
        return true;
    }

    private boolean absent(Frame f) {
        if (!variables.declaration().sparse()) {
            throw variables.domain().outside(f, key.at, site);
        }
        return true;
    }

    /** The same as the body of a loop over the dummy in a slot, on which no computed subscript may depend. */
    public Body along(int slot) {
        Locator.Line line = locator == null ? null : locator.along(slot);
        return line == null ? this : new TermRun(slot, line);
    }

    /** Once one member has given a term, the others differ from it by a step along a line. */
    private final class TermRun implements BulkBody, InlineBody {
        private final int slot;
        private final Locator.Line line;

        TermRun(int slot, Locator.Line line) {
            this.slot = slot;
            this.line = line;
        }

        @Override
        public boolean run(Frame f) {
            return Term.this.run(f);
        }

        @Override
        public void emit(LoopCode code, JumpTarget stop) {
            Term.this.emit(code, stop);
        }

        @Override
        public int membersPerStep() {
            return factor == null ? 8 : 1;
        }

        @Override
        public void runAll(Frame f, int[] members, int to) {
            TermBuffer terms = f.scratch.terms;
            int next = 0;
            for (int before = terms.size; next < to && terms.size == before; next++) {
                f.slots[slot] = members[next];
                Term.this.run(f);
            }
            if (next < to) {
                while (to - next > terms.ids.length - terms.size) {
                    terms.grow();
                }
                // The positions wait where the ids will stand, which never overtake them.
                line.find(f.slots, terms.ids[terms.size - 1] - base, members, next, to - next, terms.ids, terms.size);
                addAll(f, terms, members, next, to);
            }
        }

        private void addAll(Frame f, TermBuffer terms, int[] members, int from, int to) {
            int[] ids = terms.ids;
            double[] coefficients = terms.coefficients;
            long[] marks = admitted;
            Num varying = factor;
            double constant = scale;
            int first = base;
            int size = terms.size;
            for (int shift = size - from, k = from; k < to; k++) {
                int position = ids[shift + k];
                if (position < 0 || (marks != null && marks[position >> 6] << ~position >= 0)) {
                    f.slots[slot] = members[k];
                    if (variables.idAt(position, f, key.at) == VariableIds.ABSENT) {
                        absent(f);
                        continue;
                    }
                }
                ids[size] = first + position;
                if (varying == null) {
                    coefficients[size++] = constant;
                } else {
                    f.slots[slot] = members[k];
                    coefficients[size++] = constant * varying.of(f);
                }
            }
            terms.size = size;
        }
    }
}
