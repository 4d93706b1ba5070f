/** A plug-in's jar as bytes: packed reproducibly, and checked before it is installed. */
@NullMarked
package weir.shell.plugin.jar;

import org.jspecify.annotations.NullMarked;
