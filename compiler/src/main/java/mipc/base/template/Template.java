package mipc.base.template;

import static java.util.Objects.requireNonNull;

import java.io.StringReader;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.exception.ExtendedParseException;
import org.apache.velocity.exception.VelocityException;
import org.apache.velocity.runtime.RuntimeConstants;
import org.apache.velocity.runtime.RuntimeInstance;
import org.apache.velocity.runtime.directive.Directive;
import org.apache.velocity.runtime.parser.ParseException;

/** A parsed Velocity template. It sees only its context: no reflection, no other file, and no evaluation of text. */
public final class Template {
    private static final Map<String, Template> BUILT_IN = new ConcurrentHashMap<>();

    private final Source source;
    private final org.apache.velocity.Template parsed = new org.apache.velocity.Template();

    /** The {@code directives} take the place of Velocity's own of the same names. */
    public Template(Source source, List<Directive> directives) {
        this.source = source;
        RuntimeInstance engine = new RuntimeInstance();
        engine.setProperty(RuntimeConstants.UBERSPECT_CLASSNAME, Sandbox.class.getName());
        engine.setProperty(RuntimeConstants.RESOURCE_MANAGER_INSTANCE, new Sandbox.NoResources());
        engine.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, "true");
        engine.setProperty(RuntimeConstants.PARSER_POOL_SIZE, "1");
        engine.setProperty(RuntimeConstants.RUNTIME_LOG_INSTANCE, org.slf4j.helpers.NOPLogger.NOP_LOGGER);
        engine.init();
        for (String directive : List.of("evaluate", "include", "parse")) {
            engine.removeDirective(directive);
        }
        directives.forEach(engine::addDirective);
        parsed.setName(source.name());
        parsed.setRuntimeServices(engine);
        try {
            parsed.setData(engine.parse(new StringReader(source.text()), parsed));
            parsed.initDocument();
        } catch (ParseException | VelocityException e) {
            throw explain(e);
        }
    }

    /** A template that ships in the jar, such as {@code reports/table.md.vm}. */
    public static Template builtIn(String name) {
        return BUILT_IN.computeIfAbsent(name, file -> new Template(builtInSource(file), List.of()));
    }

    public static Source builtInSource(String name) {
        return Source.of(name, requireNonNull(TextFiles.resource("templates/" + name), name));
    }

    /** Renders maps, lists, strings, numbers and booleans. Every string but a {@link Markup} goes through the escape first. */
    public String render(Map<String, ?> context, UnaryOperator<String> escape) {
        return renderAsItIs(escaped(context, escape));
    }

    /** Renders an HTML page, which gets the {@code style} and the {@code script} that all pages share. */
    public String renderPage(Map<String, ?> context) {
        Map<String, Object> all = new HashMap<>(context);
        all.put("style", new Markup(builtInSource("reports/page.css").text()));
        all.put("script", new Markup(builtInSource("reports/tables.js").text()));
        return render(all, Escapes::xml);
    }

    /** The same for a context whose strings are all in the target's language already. */
    public String renderAsItIs(Map<String, ?> context) {
        Writer out = new org.apache.velocity.util.StringBuilderWriter();
        render(new HashMap<>(context), out);
        return out.toString();
    }

    /** Text that is already in the target's language. */
    public record Markup(String text) {}

    private static Map<String, Object> escaped(Map<?, ?> map, UnaryOperator<String> escape) {
        Map<String, Object> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(String.valueOf(key), escaped(value, escape)));
        return copy;
    }

    private static Object escaped(Object value, UnaryOperator<String> escape) {
        if (value instanceof Map<?, ?> map) {
            return escaped(map, escape);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> escaped(item, escape)).toList();
        }
        return value instanceof String text ? escape.apply(text) : value instanceof Markup markup ? markup.text : value;
    }

    public void render(Map<String, Object> context, Writer out) {
        try {
            // Velocity drops the line feed after a directive, so templates need one that it keeps.
            context.put("newline", "\n");
            parsed.merge(new VelocityContext(context), out);
        } catch (VelocityException | IndexOutOfBoundsException | NumberFormatException | ArithmeticException e) {
            throw explain(e);
        }
    }

    private Failure explain(Exception e) {
        String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        Matcher place = Pattern.compile("\\[line (\\d+), column (\\d+)]").matcher(message);
        boolean found = place.find();
        int line = found
                ? Integer.parseInt(place.group(1))
                : e instanceof ExtendedParseException parse ? parse.getLineNumber() : 1;
        int column = found
                ? Integer.parseInt(place.group(2))
                : e instanceof ExtendedParseException parse ? parse.getColumnNumber() : 1;
        List<Span> lines = source.lines();
        Span whole = lines.get(Math.max(0, Math.min(lines.size(), line) - 1));
        int at = Math.min(whole.end(), whole.start() + Math.max(0, column - 1));
        String cause = message.replaceFirst(" (at|in) " + Pattern.quote(source.name()) + ".*", "")
                .replaceFirst("Object '[\\w.$]+' does not contain", "there is no");
        return Problem.TEMPLATE.at(source.span(at, at), cause);
    }
}
