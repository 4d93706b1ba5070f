/** What an experiment consists of, checked whole before anything runs. */
@Export
@NullMarked
package weir.engine.experiment.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
