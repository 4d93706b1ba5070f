/** Runs experiments: policies on the same seeds, for each combination of settings. */
@NullMarked
package weir.engine.experiment;

import org.jspecify.annotations.NullMarked;
