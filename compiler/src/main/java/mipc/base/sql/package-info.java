/**
 * Tables in SQL databases, through JDBC. No driver is loaded until a database is opened.
 *
 * <p>In: an SQLite file or the name of a connection, with a query or with a table to write.
 *
 * <p>Out: rows of typed cells, or one committed transaction.
 *
 * <p>Read {@link mipc.base.sql.Database} first, then {@link mipc.base.sql.SqlReader}.
 */
@NullMarked
package mipc.base.sql;

import org.jspecify.annotations.NullMarked;
