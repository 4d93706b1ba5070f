/** Measurements of speed and memory. None of them is a test. */
@NullMarked
package weir.benchmarks;

import org.jspecify.annotations.NullMarked;
