/**
 * Users' files: reading them as they are, refusing clearly what cannot be read, and writing them
 * whole.
 */
@Export
@NullMarked
package weir.model.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
