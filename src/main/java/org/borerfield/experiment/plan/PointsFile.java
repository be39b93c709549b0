package org.borerfield.experiment.plan;

import java.nio.file.Path;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** A table of points, with what settles one that could be read in two ways. */
public record PointsFile(
        @Key(help = "the table", shorthand = true) Path file,

        @Key(help = "the sheet of an Excel workbook") @Nullable
        String sheet,

        @Key(help = "the decimal mark, where the table does not show it")
        TableOptions.@Nullable Decimal decimal,

        @Key(help = "the code page, if it is neither Unicode nor Windows-1252") @Nullable
        String encoding,

        @Key(help = "read rows that look like totals or means as points", otherwise = "false")
        boolean keepSummaries) {
    Table read() {
        return Table.read(file, new TableOptions(sheet, null, decimal, encoding, "points_file", keepSummaries));
    }
}
