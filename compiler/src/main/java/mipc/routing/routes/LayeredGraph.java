package mipc.routing.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.routing.Routing;

/** The position variables of a formulation, as arcs of the layered graph. */
public final class LayeredGraph {
    private LayeredGraph() {}

    /** A column that puts an arc at a position: it leads from layer {@code position - 1} to layer {@code position}. */
    public record Arc(int column, int from, int to, int position) {}

    /** The members of {@code z[i,j,h]}; none if there is no such variable. */
    public static List<Arc> ofPositions(Routing routing, Matrix matrix) {
        return arcs(routing, matrix, "z", 3);
    }

    /** Those of z, or else those of {@code w2[k,i,j,h]} or {@code v[k,i,j,h]} that leave k itself. */
    public static List<Arc> ofAny(Routing routing, Matrix matrix) {
        List<Arc> positions = ofPositions(routing, matrix);
        return !positions.isEmpty()
                ? positions
                : Stream.of("w2", "v")
                        .flatMap(name -> arcs(routing, matrix, name, 4).stream())
                        .toList();
    }

    private static List<Arc> arcs(Routing routing, Matrix matrix, String name, int arity) {
        List<Arc> arcs = new ArrayList<>();
        for (int b = 0; b < matrix.columns().blocks().size(); b++) {
            ColumnBlock block = matrix.columns().blocks().get(b);
            for (int k = 0;
                    block.family().name().equals(name) && block.family().arity() == arity && k < block.size();
                    k++) {
                int[] subscripts = block.subscripts().tuple(k);
                Arc arc = new Arc(
                        matrix.columns().first(b) + k,
                        routing.vertex(subscripts[arity - 3]),
                        routing.vertex(subscripts[arity - 2]),
                        subscripts[arity - 1]);
                if (arc.from < 0 || arc.to < 0 || arc.position < 1 || arc.position > routing.capacity() + 1) {
                    return List.of();
                }
                if (subscripts[0] == subscripts[arity - 3]) {
                    arcs.add(arc);
                }
            }
        }
        return arcs;
    }
}
