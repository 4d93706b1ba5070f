/** The service {@link weir.sim.Weir}, and what it does with comparisons and the bound. */
@NullMarked
package weir.engine.service;

import org.jspecify.annotations.NullMarked;
