/** Mean flows of services through the queues, and how to shift them onto shorter paths. */
@NullMarked
package weir.engine.bound.flow;

import org.jspecify.annotations.NullMarked;
