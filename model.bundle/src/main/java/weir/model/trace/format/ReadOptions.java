package weir.model.trace.format;

import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import weir.model.trace.time.DateOrder;

/**
 * What a scenario says about how to read a file. Null leaves a choice to the file.
 *
 * @param timeColumn empty for none, so that rows are taken in the order of the file
 * @param nameColumn empty for none
 * @param picksColumn whether the scenario has the key {@code column}
 * @param byPair whether matrices keep each destination apart
 */
public record ReadOptions(
    @Nullable Charset encoding,
    @Nullable Character decimal,
    @Nullable DateOrder dates,
    @Nullable ZoneId timezone,
    @Nullable String timeColumn,
    @Nullable String nameColumn,
    @Nullable String valueColumn,
    boolean picksColumn,
    boolean byPair) {}
