/** What an experiment consists of, checked whole before anything runs. */
@NullMarked
package weir.engine.experiment.plan;

import org.jspecify.annotations.NullMarked;
