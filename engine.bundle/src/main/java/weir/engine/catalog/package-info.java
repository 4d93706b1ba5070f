/** The policies on offer, which come and go with their bundles, and how users ask for one. */
@NullMarked
package weir.engine.catalog;

import org.jspecify.annotations.NullMarked;
