/**
 * Tables as spreadsheets and databases save them.
 *
 * <p>In: the text of a CSV file, the bytes of an xBASE file, or the cells of a sheet.
 *
 * <p>Out: rows of typed cells that know their place, and the numbers in them.
 *
 * <p>Read {@link mipc.base.tables.Table} first.
 */
@NullMarked
package mipc.base.tables;

import org.jspecify.annotations.NullMarked;
