/** The shape of a network: its nodes and links, their names, and what a file says about them. */
@NullMarked
package weir.model.topology;

import org.jspecify.annotations.NullMarked;
