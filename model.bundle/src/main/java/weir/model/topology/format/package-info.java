/** One reader for each format of topology file, and the choice among them by content. */
@NullMarked
package weir.model.topology.format;

import org.jspecify.annotations.NullMarked;
