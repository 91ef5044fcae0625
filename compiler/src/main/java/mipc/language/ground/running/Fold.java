package mipc.language.ground.running;

import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;

/** How an iterated operator takes its terms, and the loop that does so as it is written. */
public interface Fold extends Num {
    /** The total of no terms. */
    double start();

    /** A total with one more term. */
    double with(Frame f, double sofar, double term);

    /** The value of a total that has all its terms. */
    double value(Frame f, double complete);
}
