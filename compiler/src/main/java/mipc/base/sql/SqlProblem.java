package mipc.base.sql;

import mipc.base.source.Message;

/** Every message about databases; docs/errors.md gives their causes. */
public enum SqlProblem implements Message {
    NO_CONNECTION("no connection '%s' has been given"),
    URL_IN_MODEL("a model names a connection, and cannot give its URL"),
    NO_JDBC_URL("the connection '%s' needs a URL that begins with jdbc:"),
    NO_JDBC_DRIVER("no driver takes the URL of the connection '%s'"),
    DATABASE_SAYS("the database '%s' says: %s"),
    NO_SQL_TABLE("the database '%s' has no table '%s'"),
    NOT_ONE_QUERY("a table is read by one query, such as SELECT, or by its name"),
    TOO_MANY_CELLS("this query gives more than %s cells"),
    SQL_PLACEHOLDERS("the last statement has %s question mark(s), and the table has %s field(s)"),
    SQL_TABLE_KEPT("the table '%s' in '%s' cannot be replaced, since %s");

    private final String pattern;

    SqlProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
