package mipc.cli.options;

import mipc.base.source.Message;

/** Every message about the command line, and about mipc itself; docs/errors.md gives their causes. */
public enum CommandProblem implements Message {
    USAGE("%s"),
    INTERNAL("internal error: %s");

    private final String pattern;

    CommandProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
