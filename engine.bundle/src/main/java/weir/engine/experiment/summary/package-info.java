/** What the outcomes of an experiment say: means, intervals, paired differences and the answer. */
@NullMarked
package weir.engine.experiment.summary;

import org.jspecify.annotations.NullMarked;
