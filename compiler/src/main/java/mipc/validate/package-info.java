/** Tests a routing formulation against enumeration, and one formulation's bound against another's. */
@NullMarked
package mipc.validate;

import org.jspecify.annotations.NullMarked;
