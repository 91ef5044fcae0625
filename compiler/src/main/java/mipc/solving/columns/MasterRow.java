package mipc.solving.columns;

/** A row that knows its coefficient in any column, even one that is generated later. Its upper side is not negative. */
public interface MasterRow<C> {

    double lower();

    double upper();

    double coefficient(C column);
}
