/** Streams the files of folders and archives, one at a time and under the stated limits. */
@NullMarked
package weir.model.trace.archive;

import org.jspecify.annotations.NullMarked;
