/** What was understood of a scenario's files, and what in it can never work. */
@Export
@NullMarked
package weir.model.summary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
