/** A scenario as it was understood: immutable, checked, with every name resolved to an index. */
@Export(attribute = {"weir=internal", "mandatory:=weir"})
@NullMarked
package weir.model.scenario;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
