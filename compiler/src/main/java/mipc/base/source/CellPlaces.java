package mipc.base.source;

import java.util.List;

/** The places in a source that holds cells, not text. An offset in it counts cells. */
public interface CellPlaces {
    boolean isEmpty();

    /** The number of a cell's row in its file, from 1. */
    int row(int cell);

    /** A cell's row as a message shows it, in three parts: what stands before the cell, the cell, and the rest. */
    List<String> shown(int cell);
}
