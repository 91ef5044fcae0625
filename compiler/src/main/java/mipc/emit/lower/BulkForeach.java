package mipc.emit.lower;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import mipc.emit.lower.TemplateField.FieldOwner;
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
import org.apache.velocity.runtime.parser.node.Node;

/** Velocity's {@code #foreach}, but a loop over rows or columns with a simple body runs as byte copies on all cores. */
public final class BulkForeach extends Foreach {
    private static final int VARIABLE = 0;
    private static final int ITEMS = 2;
    private static final int BODY = 3;

    /** Velocity makes one for each loop in a template. */
    public BulkForeach() {}

    @Override
    public boolean render(InternalContextAdapter context, Writer writer, Node node) throws IOException {
        if (writer instanceof LoopTracer tracer) {
            if (!(node.jjtGetChild(ITEMS).value(context) instanceof LoopTracer.TracedList entries)) {
                throw new LoopTracer.NotLowerable();
            }
            tracer.nest(variable(node), entries, node.jjtGetChild(BODY));
            return true;
        }
        if (writer instanceof ChunkWriter out
                && isSimpleLoop(node, Set.of(), context)
                && node.jjtGetChild(ITEMS).value(context) instanceof MatrixItems items) {
            LoweredStep body;
            try {
                body = LoopTracer.lower(context, variable(node), items.owner(), node.jjtGetChild(BODY));
            } catch (LoopTracer.NotLowerable e) {
                return super.render(context, writer, node);
            }
            TemplateField naming = items.owner() == FieldOwner.ROW ? TemplateField.ENTRIES : TemplateField.TERMS;
            items.prepare(body.loops() > 0, loopsOver(root(node), naming));
            out.loop(items, body);
            return true;
        }
        return super.render(context, writer, node);
    }

    private static Node root(Node node) {
        return node.jjtGetParent() == null ? node : root(node.jjtGetParent());
    }

    /** Whether some loop in or below a node runs over this list of a row or column. */
    private static boolean loopsOver(Node node, TemplateField list) {
        boolean found = isLoop(node)
                && node.jjtGetNumChildren() > ITEMS
                && node.jjtGetChild(ITEMS).jjtGetNumChildren() == 1
                && node.jjtGetChild(ITEMS).jjtGetChild(0) instanceof ASTIdentifier field
                && field.getIdentifier().equals(list.spelling());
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
