/** The formats of traffic and price files, each read into a {@code Recording}. */
@NullMarked
package weir.model.trace.format;

import org.jspecify.annotations.NullMarked;
