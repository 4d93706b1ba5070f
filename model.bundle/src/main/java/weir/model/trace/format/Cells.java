package weir.model.trace.format;

import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * The values of a column, one for each row of its recording, and NaN where it has none.
 *
 * @param listed the rows that the file has for this column, with a value or without
 * @param origin for a row, the file and the place in it
 */
@SuppressWarnings("ArrayRecordComponent") // large, and never compared
public record Cells(double[] values, BitSet listed, IntFunction<String> origin) {}
