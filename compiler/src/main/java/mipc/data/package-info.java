/** Members, sets of tuples, and the values that data files give to a model. */
@NullMarked
package mipc.data;

import org.jspecify.annotations.NullMarked;
