/** Live runs as files, from which another process goes on bit for bit. */
@Export
@NullMarked
package weir.engine.checkpoint;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
