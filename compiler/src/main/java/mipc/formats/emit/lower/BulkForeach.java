package mipc.formats.emit.lower;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipc.base.source.Source;
import mipc.base.template.Template;
import mipc.formats.emit.lower.FormatRecorder.ListStandIn;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import org.apache.velocity.context.InternalContextAdapter;
import org.apache.velocity.runtime.directive.Foreach;
import org.apache.velocity.runtime.parser.node.ASTAndNode;
import org.apache.velocity.runtime.parser.node.ASTBlock;
import org.apache.velocity.runtime.parser.node.ASTComment;
import org.apache.velocity.runtime.parser.node.ASTDirective;
import org.apache.velocity.runtime.parser.node.ASTElseIfStatement;
import org.apache.velocity.runtime.parser.node.ASTElseStatement;
import org.apache.velocity.runtime.parser.node.ASTExpression;
import org.apache.velocity.runtime.parser.node.ASTIdentifier;
import org.apache.velocity.runtime.parser.node.ASTIfStatement;
import org.apache.velocity.runtime.parser.node.ASTNotNode;
import org.apache.velocity.runtime.parser.node.ASTOrNode;
import org.apache.velocity.runtime.parser.node.ASTReference;
import org.apache.velocity.runtime.parser.node.ASTText;
import org.apache.velocity.runtime.parser.node.ASTTextblock;
import org.apache.velocity.runtime.parser.node.ASTprocess;
import org.apache.velocity.runtime.parser.node.Node;
import org.jspecify.annotations.Nullable;

/** Velocity's {@code #foreach}, but a loop over rows or columns with a simple body runs as byte copies on all cores. */
public final class BulkForeach extends Foreach {
    private static final int VARIABLE = 0;
    private static final int ITEMS = 2;
    private static final int BODY = 3;

    /** Velocity makes one for each loop in a template. */
    public BulkForeach() {}

    /** A template with these loops in the place of Velocity's. */
    public static Template template(Source source) {
        return new Template(source, List.of(new BulkForeach()));
    }

    @Override
    public boolean render(InternalContextAdapter context, Writer writer, Node node) throws IOException {
        if (writer instanceof LoopTracer tracer) {
            if (!(node.jjtGetChild(ITEMS).value(context) instanceof LoopTracer.TracedList entries)) {
                throw new LoopTracer.NotLowerable();
            }
            tracer.nest(variable(node), entries, node.jjtGetChild(BODY));
            return true;
        }
        if (writer instanceof FormatRecorder recorder) {
            record(context, recorder, node);
            return true;
        }
        if (writer instanceof ChunkWriter out
                && isSimpleLoop(node, Set.of(), context)
                && node.jjtGetChild(ITEMS).value(context) instanceof MatrixItems items) {
            LoweredStep body;
            try {
                body = LoopTracer.lower(
                        context, variable(node), items.owner(), items.isSupplemented(), node.jjtGetChild(BODY));
            } catch (LoopTracer.NotLowerable e) {
                return super.render(context, writer, node);
            }
            out.loop(items, body, isNamedByEntries(items.owner(), node));
            return true;
        }
        return super.render(context, writer, node);
    }

    private static void record(InternalContextAdapter context, FormatRecorder recorder, Node node) throws IOException {
        if (!(node.jjtGetChild(ITEMS).value(context) instanceof ListStandIn items)
                || !isSimple(root(node), Set.of(), false, context)) {
            throw new LoopTracer.NotLowerable();
        }
        recorder.endText(false);
        FieldOwner owner = items.owner();
        if (owner != null) {
            recorder.loop(
                    items,
                    LoopTracer.lower(context, variable(node), owner, true, node.jjtGetChild(BODY)),
                    isNamedByEntries(owner, node));
            return;
        }
        if (context.put(variable(node), FormatRecorder.hole(items.key())) != null
                || loopsOver(node.jjtGetChild(BODY), null)
                || !isSimple(node.jjtGetChild(BODY), Set.of(), false, context)) {
            throw new LoopTracer.NotLowerable();
        }
        node.jjtGetChild(BODY).render(context, recorder);
        context.remove(variable(node));
        recorder.endText(true);
    }

    private static boolean isNamedByEntries(FieldOwner owner, Node loop) {
        return loopsOver(root(loop), owner == FieldOwner.ROW ? TemplateField.ENTRIES : TemplateField.TERMS);
    }

    private static Node root(Node node) {
        return node.jjtGetParent() == null ? node : root(node.jjtGetParent());
    }

    /** Whether some loop in or below a node runs over this list of a row or column; without a list, over anything. */
    private static boolean loopsOver(Node node, @Nullable TemplateField list) {
        boolean found = isLoop(node)
                && (list == null
                        || (node.jjtGetNumChildren() > ITEMS
                                && node.jjtGetChild(ITEMS).jjtGetNumChildren() == 1
                                && node.jjtGetChild(ITEMS).jjtGetChild(0) instanceof ASTIdentifier field
                                && field.getIdentifier().equals(list.spelling())));
        for (int child = 0; !found && child < node.jjtGetNumChildren(); child++) {
            found = loopsOver(node.jjtGetChild(child), list);
        }
        return found;
    }

    private static boolean isLoop(Node node) {
        return node instanceof ASTDirective directive
                && directive.getDirectiveName().equals("foreach");
    }

    private static String variable(Node loop) {
        return ((ASTReference) loop.jjtGetChild(VARIABLE)).getRootString();
    }

    private static boolean isSimpleLoop(Node loop, Set<String> outer, InternalContextAdapter context) {
        if (loop.jjtGetNumChildren() != BODY + 1
                || !(loop.jjtGetChild(VARIABLE) instanceof ASTReference)
                || !(loop.jjtGetChild(ITEMS) instanceof ASTReference items)
                || items.jjtGetNumChildren() > 1
                || (items.jjtGetNumChildren() == 1 && !(items.jjtGetChild(0) instanceof ASTIdentifier))) {
            return false;
        }
        // The body of a loop over the comments is looked at when it is recorded, since its variable is then a constant.
        if (context.get(items.getRootString()) instanceof ListStandIn list && list.owner() == null) {
            return true;
        }
        Set<String> variables = new HashSet<>(outer);
        variables.add(variable(loop));
        return isSimple(loop.jjtGetChild(BODY), variables, false, context);
    }

    /** Whether a node holds only text, fields, conditions on flags, and such loops. */
    private static boolean isSimple(
            Node node, Set<String> variables, boolean inCondition, InternalContextAdapter context) {
        if (node instanceof ASTText || node instanceof ASTComment || node instanceof ASTTextblock) {
            return true;
        }
        if (isLoop(node)) {
            return isSimpleLoop(node, variables, context);
        }
        if (node instanceof ASTReference reference) {
            if (!variables.contains(reference.getRootString())) {
                Object constant = context.get(reference.getRootString());
                return node.jjtGetNumChildren() == 0
                        && (constant instanceof String || constant instanceof Boolean || constant instanceof Number);
            }
            return node.jjtGetNumChildren() == 1
                    && node.jjtGetChild(0) instanceof ASTIdentifier field
                    && TemplateField.isFlag(field.getIdentifier()) == inCondition;
        }
        boolean condition = node instanceof ASTExpression
                || node instanceof ASTNotNode
                || node instanceof ASTAndNode
                || node instanceof ASTOrNode;
        boolean simple = condition
                || node instanceof ASTprocess
                || node instanceof ASTBlock
                || node instanceof ASTIfStatement
                || node instanceof ASTElseIfStatement
                || node instanceof ASTElseStatement;
        for (int child = 0; simple && child < node.jjtGetNumChildren(); child++) {
            simple = isSimple(node.jjtGetChild(child), variables, condition, context);
        }
        return simple;
    }
}
