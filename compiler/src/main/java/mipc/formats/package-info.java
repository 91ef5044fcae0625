/** The files that stand for a matrix or a solution: their writers and their readers. */
package mipc.formats;
