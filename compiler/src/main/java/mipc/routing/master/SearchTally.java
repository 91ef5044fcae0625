package mipc.routing.master;

import mipc.base.support.Monitor;

/** Counts what a search has done, and shows its progress. */
public final class SearchTally {

    private final Monitor monitor;
    private int rounds;
    private int nodes;
    private int open;

    SearchTally(Monitor monitor) {
        this.monitor = monitor;
    }

    /** How often the master has been solved and priced. */
    public int rounds() {
        return rounds;
    }

    public int nodes() {
        return nodes;
    }

    public void beginNode(int others) {
        nodes++;
        open = others;
    }

    public void endRound() {
        rounds++;
        monitor.progress("pricing: round " + rounds + (nodes > 1 ? ", node " + nodes + ", " + open + " open" : ""));
    }
}
