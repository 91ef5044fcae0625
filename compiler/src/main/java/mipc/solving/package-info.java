/** Solving a matrix, and establishing that the answer is right. */
package mipc.solving;
