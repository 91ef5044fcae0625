/**
 * Tables as spreadsheets and databases save them.
 *
 * <p>In: the text of a CSV file, or the bytes of an xBASE file.
 *
 * <p>Out: records of cells that know their place, and the numbers in them.
 *
 * <p>Read {@link mipc.base.tables.Csv} first.
 */
@NullMarked
package mipc.base.tables;

import org.jspecify.annotations.NullMarked;
