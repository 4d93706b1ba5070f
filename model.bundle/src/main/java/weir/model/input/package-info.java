/** Reading users' files as they are, and refusing clearly what cannot be read. */
@Export
@NullMarked
package weir.model.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
