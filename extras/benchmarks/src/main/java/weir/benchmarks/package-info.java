/** Measurements of speed, memory and how well policies do. None of them is a test. */
@NullMarked
package weir.benchmarks;

import org.jspecify.annotations.NullMarked;
