package mipc.formats.emit.lower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.template.TemplateItem;
import mipc.formats.emit.lower.TemplateField.FieldKind;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import mipc.formats.emit.lower.TemplateField.FieldRequest;
import org.apache.velocity.context.InternalContextAdapter;
import org.apache.velocity.runtime.parser.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a loop body by letting Velocity render it once for each way that its flags can fall, on a stand-in that
 * records what is asked of it. So the text, down to its white space, is Velocity's own.
 *
 * <pre>{@code
 * body              #if($row.equal)E#{else}L#end $row.name
 * two renderings    [equal?] "L " [name], and with the flag set [equal?] "E " [name]
 * steps             if equal then copy "E " and the name, else copy "L " and the name
 * }</pre>
 */
final class LoopTracer extends StringWriter {
    private static final char MARK = 0;
    private static final int MOST_PATHS = 512;

    private final InternalContextAdapter context;
    private final Node body;
    private final List<Event> events = new ArrayList<>();
    private final Map<TemplateField, Boolean> answers = new EnumMap<>(TemplateField.class);
    /** Stand-ins report to the innermost loop that is being traced. */
    private final Deque<LoopTracer> open;

    private int paths;

    private record Event(FieldRequest ask, @Nullable LoweredStep loop) {}

    /** The body does something that only the interpreter can. */
    static final class NotLowerable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotLowerable() {
            super(null, null, false, false);
        }
    }

    /** The terms or entries of a stand-in. */
    record TracedList(FieldRequest ask, FieldOwner owner) {
        @Override
        public String toString() {
            throw new NotLowerable();
        }
    }

    private record StandIn(FieldOwner owner, boolean supplemented, Deque<LoopTracer> open) implements TemplateItem {
        @Override
        public boolean has(String property) {
            return TemplateField.of(owner, property, supplemented) != null;
        }

        @Override
        public Object get(String property) {
            return open.element().answer(requireNonNull(TemplateField.of(owner, property, supplemented)), owner);
        }
    }

    private LoopTracer(InternalContextAdapter context, Node body, Deque<LoopTracer> open) {
        this.context = context;
        this.body = body;
        this.open = open;
    }

    static LoweredStep lower(
            InternalContextAdapter context, String variable, FieldOwner owner, boolean supplemented, Node body)
            throws IOException {
        return new LoopTracer(context, body, new ArrayDeque<>()).trace(variable, owner, supplemented);
    }

    /** Records a loop inside the body. */
    void nest(String variable, TracedList entries, Node inner) throws IOException {
        if (open.size() > 1) {
            throw new NotLowerable();
        }
        LoweredStep loop = new LoopTracer(context, inner, open).trace(variable, entries.owner.inner(), false);
        write(mark(new Event(entries.ask, loop)));
    }

    private LoweredStep trace(String variable, FieldOwner owner, boolean supplemented) throws IOException {
        Object shadowed = context.get(variable);
        context.put(variable, new StandIn(owner, supplemented, open));
        open.push(this);
        try {
            return explore(new EnumMap<>(TemplateField.class), "");
        } finally {
            open.pop();
            if (shadowed == null) {
                context.remove(variable);
            } else {
                context.put(variable, shadowed);
            }
        }
    }

    private Object answer(FieldRequest ask, FieldOwner owner) {
        if (ask.field().kind() == FieldKind.LIST) {
            return new TracedList(ask, owner);
        }
        if (ask.field().kind() != FieldKind.FLAG) {
            return mark(new Event(ask, null));
        }
        write(mark(new Event(ask, null)));
        return answers.getOrDefault(ask.field(), false);
    }

    private String mark(Event event) {
        events.add(event);
        if (events.size() > Short.MAX_VALUE) {
            throw new NotLowerable();
        }
        return "" + MARK + (char) events.size();
    }

    /** The steps after the last of the given answers is asked for; any other flag is taken as false, and explored as true. */
    private LoweredStep explore(Map<TemplateField, Boolean> given, String pending) throws IOException {
        if (++paths > MOST_PATHS) {
            throw new NotLowerable();
        }
        answers.clear();
        answers.putAll(given);
        events.clear();
        getBuffer().setLength(0);
        body.render(context, this);
        String trace = getBuffer().toString();
        List<Event> seen = List.copyOf(events);
        Set<TemplateField> unasked = new HashSet<>(given.keySet());
        int at = 0;
        while (!unasked.isEmpty()) {
            at = trace.indexOf(MARK, at) + 2;
            unasked.remove(seen.get(trace.charAt(at - 1) - 1).ask.field());
        }
        return steps(trace, at, seen, new EnumMap<>(given), pending);
    }

    private LoweredStep steps(
            String trace, int from, List<Event> seen, Map<TemplateField, Boolean> known, String pending)
            throws IOException {
        int mark = trace.indexOf(MARK, from);
        String text = pending + trace.substring(from, mark < 0 ? trace.length() : mark);
        if (mark < 0) {
            return new LoweredStep(text.getBytes(UTF_8), null, false, null, null);
        }
        Event event = seen.get(trace.charAt(mark + 1) - 1);
        TemplateField field = event.ask.field();
        if (field.kind() != FieldKind.FLAG) {
            return new LoweredStep(
                    text.getBytes(UTF_8),
                    field,
                    event.ask.fixed(),
                    steps(trace, mark + 2, seen, known, ""),
                    event.loop);
        }
        if (known.containsKey(field)) {
            return steps(trace, mark + 2, seen, known, text);
        }
        // The text so far moves into both branches, where it joins what follows in one copy.
        Map<TemplateField, Boolean> affirmed = new EnumMap<>(known);
        affirmed.put(field, true);
        known.put(field, false);
        return new LoweredStep(
                new byte[0], field, false, explore(affirmed, text), steps(trace, mark + 2, seen, known, text));
    }
}
