/** What each processor and link offers over the measured slots, with exact expectations. */
@NullMarked
package weir.engine.bound.supply;

import org.jspecify.annotations.NullMarked;
