/** A scenario as its user wrote it: opening it, changing it by path, and loading it. */
@Export
@NullMarked
package weir.model.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
