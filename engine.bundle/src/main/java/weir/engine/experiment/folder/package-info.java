/** The results folder: what it holds, how a sweep resumes from it, and how shards are merged. */
@NullMarked
package weir.engine.experiment.folder;

import org.jspecify.annotations.NullMarked;
