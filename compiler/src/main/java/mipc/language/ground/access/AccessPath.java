package mipc.language.ground.access;

import mipc.base.source.Failure;
import mipc.base.support.IntList;
import mipc.language.ground.context.Frame;

/**
 * Names the members of a loop that may matter. It may name more, or decline, and it may overwrite the dummies of the loop
 * and of those inside it. If it fails, the loop scans, and so meets the failure where the model states it.
 */
public interface AccessPath {
    /** The count of an access path that declines. */
    int DECLINED = Integer.MAX_VALUE;

    /** About how many positions {@link #collect} would give; any number above {@code most} declines. */
    int count(Frame f, Candidates scanned, int most);

    /** Adds positions in the loop's set, in any order and perhaps twice. It follows a count that did not decline. */
    void collect(Frame f, Candidates scanned, IntList positions);

    static int attempt(AccessPath path, Frame f, Candidates scanned, int most) {
        try {
            return path.count(f, scanned, most);
        } catch (Failure metAgainByTheLoop) {
            return DECLINED;
        }
    }
}
