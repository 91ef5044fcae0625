/** What every other part builds on: files, numerals, threads, tables, sets and templates. */
package mipc.base;
