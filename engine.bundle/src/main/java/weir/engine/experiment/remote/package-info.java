/** Running an experiment's jobs in other processes, which share no files with this one. */
@NullMarked
package weir.engine.experiment.remote;

import org.jspecify.annotations.NullMarked;
