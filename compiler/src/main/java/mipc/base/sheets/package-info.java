/**
 * Writes tables as the sheets of a workbook.
 *
 * <p>In: tables of strings and numbers, and perhaps a workbook that is to keep its other sheets.
 *
 * <p>Out: the bytes of an .xlsx file.
 *
 * <p>Read {@link mipc.base.sheets.WorkbookWriter} first.
 */
@NullMarked
package mipc.base.sheets;

import org.jspecify.annotations.NullMarked;
