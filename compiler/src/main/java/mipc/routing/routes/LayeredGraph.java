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

    /** A column that puts an arc at a position: it leads from the layer {@code tail} to the layer {@code position}. */
    public record Arc(int column, int from, int to, int tail, int position) {}

    /**
     * The members of {@code z[i,j,h]}; none if there is no such variable. If the arcs into the depot have h = 0, then h is a
     * load, and a customer that is entered with it is in the layer Q + 1 - h. With unit demands that is its position.
     */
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
                        subscripts[arity - 1] - 1,
                        subscripts[arity - 1]);
                if (arc.from < 0 || arc.to < 0 || arc.position < 0 || arc.position > routing.capacity() + 1) {
                    return List.of();
                }
                if (subscripts[0] == subscripts[arity - 3]) {
                    arcs.add(arc);
                }
            }
        }
        if (arcs.stream().noneMatch(arc -> arc.position == 0)) {
            return arcs;
        }
        boolean loads = Double.isFinite(routing.capacity())
                && arcs.stream().allMatch(arc -> arc.to == routing.depot() ? arc.position == 0 : isLoad(routing, arc));
        return loads ? arcs.stream().map(arc -> byLoad(routing, arc)).toList() : List.of();
    }

    /** Positions that count from 0 fail this, and must not be taken for loads. */
    private static boolean isLoad(Routing routing, Arc arc) {
        return arc.position >= routing.demands()[arc.to]
                && arc.position <= routing.capacity() - routing.demands()[arc.from];
    }

    private static Arc byLoad(Routing routing, Arc arc) {
        int head = (int) routing.capacity() + 1 - arc.position;
        return new Arc(arc.column, arc.from, arc.to, head - (int) routing.demands()[arc.from], head);
    }
}
