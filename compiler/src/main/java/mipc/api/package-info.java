/** The public Java API: start with {@link mipc.api.Mipc}. Every other package is internal and may change in any release. */
@NullMarked
package mipc.api;

import org.jspecify.annotations.NullMarked;
