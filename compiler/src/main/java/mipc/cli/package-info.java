/** The command line. */
@NullMarked
package mipc.cli;

import org.jspecify.annotations.NullMarked;
