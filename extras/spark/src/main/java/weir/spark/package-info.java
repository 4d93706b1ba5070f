/**
 * Carries the jobs of a sweep to Spark's executors, and their outcomes back. It shares no type with
 * Weir: a job is a number, and an outcome a line of text.
 */
@NullMarked
package weir.spark;

import org.jspecify.annotations.NullMarked;
