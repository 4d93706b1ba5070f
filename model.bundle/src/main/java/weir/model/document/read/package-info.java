/** Turns each part of a scenario's JSON into the records of {@code weir.model.scenario}. */
@NullMarked
package weir.model.document.read;

import org.jspecify.annotations.NullMarked;
