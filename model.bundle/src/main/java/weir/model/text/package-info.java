/** Figures as people read them. */
@Export
@NullMarked
package weir.model.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
