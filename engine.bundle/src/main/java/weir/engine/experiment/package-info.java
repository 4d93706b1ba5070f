/** Runs experiments: policies on the same seeds, for each combination of settings. */
@Export
@NullMarked
package weir.engine.experiment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
