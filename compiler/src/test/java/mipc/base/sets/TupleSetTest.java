package mipc.base.sets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TupleSetTest {
    private static final Members MEMBERS = new Members();

    static Stream<Arguments> shapes() {
        ListedSet letters = ListedSet.of(MEMBERS.of("b"), MEMBERS.of("a"), MEMBERS.of("c"));
        return Stream.of(
                Arguments.of(letters, "b a c"),
                Arguments.of(new RangeSet(MEMBERS, 2, 0.4, -0.5), "2 1.5 1 0.5"),
                Arguments.of(
                        ProductSet.of(List.of(new RangeSet(MEMBERS, 1, 2, 1), letters)),
                        "(1,b) (1,a) (1,c) (2,b) (2,a) (2,c)"),
                Arguments.of(
                        new SubsetFamily(MEMBERS, ListedSet.of(1, 2, 3), ListedSet.of(0, 2)), "{} {1,2} {1,3} {2,3}"),
                Arguments.of(
                        new SubsetFamily(MEMBERS, ListedSet.of(1, 2, 3), ListedSet.of(1, 2)),
                        "{1} {2} {3} {1,2} {1,3} {2,3}"),
                Arguments.of(new SubsetFamily(MEMBERS, ListedSet.of(1, 2), null), "{} {1} {2} {1,2}"),
                Arguments.of(new SubsetFamily(MEMBERS, ListedSet.of(2, 1), null), "{} {2} {1} {1,2}"),
                Arguments.of(ListedSet.of(1, 2, 3, 4, 5, 6, 7, 9, 10), "1 2 3 4 5 6 7 9 10"),
                Arguments.of(ListedSet.of(1, 2, 3, 4, 5, 6, 7, 9, 1_000_000), "1 2 3 4 5 6 7 9 1000000"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeListsItsTuplesInOrderAndFindsThem(TupleSet set, String listed) {
        assertEquals(
                listed,
                IntStream.range(0, set.size())
                        .mapToObj(k -> MEMBERS.tuple(set.tuple(k)))
                        .collect(Collectors.joining(" ")));
        for (int position = 0; position < set.size(); position++) {
            assertEquals(position, set.find(set.tuple(position), TupleSet.inOrder(), 0));
        }
        assertFalse(set.contains(8, 8));
    }

    @Test
    void aSliceHoldsTheTuplesWithOneComponentInTheirOrder() {
        SliceIndex bySecond = new ListedSet(2, new int[] {1, 7, 2, 8, 3, 7}, 3).slices(0b10);
        int group = bySecond.keys().find(new int[] {7}, TupleSet.inOrder(), 0);
        assertArrayEquals(
                new int[] {0, 2},
                Arrays.copyOfRange(bySecond.positions(), bySecond.starts()[group], bySecond.starts()[group + 1]));
    }
}
