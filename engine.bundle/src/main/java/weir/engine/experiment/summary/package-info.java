/** What the outcomes of an experiment say: means, intervals, paired differences and the answer. */
@Export
@NullMarked
package weir.engine.experiment.summary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
