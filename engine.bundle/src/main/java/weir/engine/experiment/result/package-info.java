/** What the single jobs of an experiment yield, and where that is kept. */
@Export
@NullMarked
package weir.engine.experiment.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
