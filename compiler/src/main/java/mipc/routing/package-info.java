/** What is particular to vehicle routing: instances, routes, cuts and pictures. */
@NullMarked
package mipc.routing;

import org.jspecify.annotations.NullMarked;
