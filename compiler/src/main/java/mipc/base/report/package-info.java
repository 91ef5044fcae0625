/**
 * The look that reports share: tables and colours.
 *
 * <p>In: headings and rows of text.
 *
 * <p>Out: a table for a terminal, Markdown, LaTeX or a spreadsheet.
 *
 * <p>Read {@link mipc.base.report.TextTable} first.
 */
@NullMarked
package mipc.base.report;

import org.jspecify.annotations.NullMarked;
