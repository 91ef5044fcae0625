package mipc.solving.columns;

/** A column that can be generated. Its variable goes from 0 upwards, and two columns that are equal count as one. */
public interface MasterColumn {

    double cost();
}
