/** The policies on offer, which come and go with their bundles, and how users ask for one. */
@Export
@NullMarked
package weir.engine.catalog;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
