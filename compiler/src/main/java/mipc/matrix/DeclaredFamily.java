package mipc.matrix;

import java.util.List;

/**
 * A family as the source of a matrix declares it, with the members that the matrix does not hold.
 *
 * @param indices what its subscripts are called; a name may be empty, and so may the list
 * @param absent rows that were counted and let go, and those that were dropped since they hold whatever the variables are
 * @param unbuiltRows how many rows it would have, if it was too large to build; infinite if they cannot be counted
 * @param unbuiltColumns the same for a variable that only such rows mention
 */
public record DeclaredFamily(
        Family family,
        boolean isVariable,
        List<String> indices,
        MatrixSize absent,
        double unbuiltRows,
        double unbuiltColumns) {
    /** One that was built whole, but for some rows that were dropped. */
    public static DeclaredFamily built(Family family, boolean isVariable, long dropped) {
        return new DeclaredFamily(
                family,
                isVariable,
                List.of(),
                new MatrixSize(0, dropped, 0, 0, 0, 0, MatrixSize.NONE.smallest(), 0),
                0,
                0);
    }

    public boolean isBuilt() {
        return unbuiltRows == 0 && unbuiltColumns == 0;
    }
}
