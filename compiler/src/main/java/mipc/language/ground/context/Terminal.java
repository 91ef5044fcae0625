package mipc.language.ground.context;

import mipc.language.ir.Statement;

/** What a model finds around it when mipc stands in for glpsol. */
public interface Terminal {
    /** Hears of each statement of the model's top level, before it runs. */
    void announce(Statement statement);

    /** Takes what the model writes to {@code /dev/stdout}. */
    void print(String text);

    /** Takes what the model writes to {@code /dev/stderr}. */
    void printAside(String text);
}
