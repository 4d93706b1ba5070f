/** Scenarios, runs, comparisons and the bound, for programs. */
@Export
@Version("1.1.0")
@NullMarked
package weir.sim;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
