/** Puts a new version of a bundle in the place of an old one, or else leaves all as it was. */
@NullMarked
package weir.shell.plugin.install;

import org.jspecify.annotations.NullMarked;
