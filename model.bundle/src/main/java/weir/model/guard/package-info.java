/** Calling plug-ins' code so that nothing it does takes the caller down. */
@Export
@NullMarked
package weir.model.guard;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
