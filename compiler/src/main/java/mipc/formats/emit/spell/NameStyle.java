package mipc.formats.emit.spell;

import mipc.base.sets.Members;
import mipc.matrix.Block;
import mipc.matrix.Family;
import mipc.matrix.GivenNames;

/** How a file spells the names of its rows, or of its columns. Several threads use a style at once. */
public interface NameStyle {
    /** No style gives a name of more bytes. */
    int ROOM = 255;

    /** What the names of a family begin with, up to their first subscript. */
    String start(Family family);

    /** A subscript that is a string, or a number other than a small natural one. */
    byte[] member(Members members, int member);

    /** What follows the last subscript. */
    char closing();

    /** A name of more bytes is given to {@link #shorten}. */
    int longest();

    /** Rewrites the name of an index, which stands last in the output from an offset on. */
    void shorten(int index, ByteOutput out, int start);

    /** Whether the names of a block are not made of its family and its subscripts, as those that a file gave are not. */
    default boolean spellsWhole(Block block) {
        return block.subscripts() instanceof GivenNames.Stretch;
    }

    /** Appends such a name. {@code offset} is its position in the block, and {@code index} that in the file. */
    void spellWhole(Block block, int offset, int index, ByteOutput out);
}
