/** Figures as people read them, and results as JSON. */
@Export
@NullMarked
package weir.model.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
