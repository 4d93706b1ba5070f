/** Live runs as files, from which another process goes on bit for bit. */
@NullMarked
package weir.engine.checkpoint;

import org.jspecify.annotations.NullMarked;
