/** What changes in a run's scenario, and when: its own events, and changes made by hand. */
@NullMarked
package weir.engine.timeline;

import org.jspecify.annotations.NullMarked;
