package mipc.matrix.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PolylineTest {
    private static final Polyline BOWL = Polyline.of(List.of(-1.0, 2.0, 2.0, 5.0), List.of(-3.0, 1.0, 99.0, 1.0, 4.0));

    @Test
    void piecesWithoutLengthOrWithTheSameSlopeVanish() {
        assertEquals(new Polyline(List.of(-1.0, 5.0), List.of(-3.0, 1.0, 4.0), 0), BOWL);
    }

    @Test
    void itsRangeIncludesTheBreakpointsInside() {
        assertEquals(new Interval(-1, 9), BOWL.over(new Interval(-3, 6)));
        assertEquals(Interval.atLeast(-1), BOWL.over(Interval.ALL));
    }

    @Test
    void aLimitOnTheValueBoundsTheArgument() {
        assertEquals(new Interval(-5, 6.5), BOWL.reaching(Interval.atMost(11)));
    }

    @Test
    void cuttingItKeepsItsValues() {
        assertEquals(new Polyline(List.of(), List.of(4.0), -15), BOWL.within(new Interval(6, 8)));
    }
}
