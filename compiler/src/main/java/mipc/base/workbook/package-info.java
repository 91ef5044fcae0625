/**
 * Reads the sheets, tables and named ranges of a workbook.
 *
 * <p>In: the bytes of an .xlsx file.
 *
 * <p>Out: a source of typed cells for each, which is read as any other table is.
 *
 * <p>Read {@link mipc.base.workbook.Workbooks} first.
 */
@NullMarked
package mipc.base.workbook;

import org.jspecify.annotations.NullMarked;
