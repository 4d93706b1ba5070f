package weir.model.trace.format;

import java.util.function.IntFunction;

/**
 * The values of a column, one for each row of its recording, and NaN where it has none.
 *
 * @param origin for a row, the file and the place in it
 */
@SuppressWarnings("ArrayRecordComponent") // large, read-only and never compared
public record Cells(double[] values, IntFunction<String> origin) {}
