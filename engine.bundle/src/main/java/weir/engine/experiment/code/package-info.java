/**
 * The bundles that an experiment runs on: what identifies them, and their content to send along.
 */
@NullMarked
package weir.engine.experiment.code;

import org.jspecify.annotations.NullMarked;
