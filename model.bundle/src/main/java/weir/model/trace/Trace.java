package weir.model.trace;

import java.util.List;
import weir.model.value.TraceSeries;

/**
 * A file's values, fitted to slots.
 *
 * @param reference the path as the scenario spells it
 * @param format the kind of file, in words
 * @param timedTable whether its rows have dates, or times that its series do not share
 * @param series one for each target, in their order
 * @param notes how the file was understood, in sentences
 * @param warnings what was filled in or left out without the scenario asking for it, in sentences
 *     that start with the reference
 */
public record Trace(
    String reference,
    String format,
    boolean timedTable,
    List<TraceSeries> series,
    List<String> notes,
    List<String> warnings) {}
