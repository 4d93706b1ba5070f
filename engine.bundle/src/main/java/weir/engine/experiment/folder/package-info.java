/** The results folder: what it holds, how a sweep resumes from it, and how shards are merged. */
@Export
@NullMarked
package weir.engine.experiment.folder;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
