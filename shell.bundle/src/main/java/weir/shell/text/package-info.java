/** Tables, numbers and progress, as people read them. */
@NullMarked
package weir.shell.text;

import org.jspecify.annotations.NullMarked;
