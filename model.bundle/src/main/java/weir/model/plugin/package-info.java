/** Chooses and calls the formats and value models of a scenario, built in or not. */
@NullMarked
package weir.model.plugin;

import org.jspecify.annotations.NullMarked;
