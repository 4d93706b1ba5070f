/** What the single jobs of an experiment yield, and where that is kept. */
@NullMarked
package weir.engine.experiment.result;

import org.jspecify.annotations.NullMarked;
