/** A scenario as it was understood: immutable, checked, with every name resolved to an index. */
@Export
@NullMarked
package weir.model.scenario;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
