package mipc.solving.session;

/** A continuous column from 0 upwards, with its terms by the numbers of their rows. */
public record SparseColumn(int number, double cost, int[] rows, double[] values) {}
