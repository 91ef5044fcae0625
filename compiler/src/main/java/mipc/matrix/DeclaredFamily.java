package mipc.matrix;

/**
 * A family as the source of a matrix declares it, with the members that the matrix does not hold.
 *
 * @param absent rows that were counted and let go, and those that were dropped since they hold whatever the variables are
 * @param unbuiltRows how many rows it would have, if it was too large to build; infinite if they cannot be counted
 * @param unbuiltColumns the same for a variable that only such rows mention
 */
public record DeclaredFamily(Family family, MatrixSize absent, double unbuiltRows, double unbuiltColumns) {
    public boolean isBuilt() {
        return unbuiltRows == 0 && unbuiltColumns == 0;
    }
}
