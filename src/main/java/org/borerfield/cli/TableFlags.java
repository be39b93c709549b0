package org.borerfield.cli;

import org.borerfield.io.TableOptions;
import org.borerfield.io.TableOptions.DateOrder;
import org.borerfield.io.TableOptions.Decimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle a table which could be read in two ways. */
final class TableFlags {
    @Option(
            names = "--sheet",
            order = 53,
            paramLabel = "NAME",
            description = "The sheet of an Excel workbook. Default: the first with data.")
    @Nullable
    String sheet;

    @Option(
            names = "--date-order",
            order = 54,
            paramLabel = "dmy|mdy",
            description = "How to read 03/04/2020, if the file does not show it.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--decimal",
            order = 55,
            paramLabel = "point|comma",
            description = "The decimal mark, if the file does not show it.")
    @Nullable
    Decimal decimal;

    @Option(
            names = "--encoding",
            order = 56,
            paramLabel = "NAME",
            description = "Code page of a file that is not Unicode. Default: windows-1252.")
    @Nullable
    String encoding;

    @Option(names = "--keep-summaries", order = 57, description = "Read rows that look like totals or means as data.")
    boolean keepSummaries;

    TableOptions options() {
        return new TableOptions(sheet, dateOrder, decimal, encoding, "", keepSummaries);
    }
}
