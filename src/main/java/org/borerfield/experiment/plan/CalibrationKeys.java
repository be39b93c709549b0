package org.borerfield.experiment.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.borerfield.io.TableOptions;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Changes;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** The {@code calibration} keys of an experiment file. */
public record CalibrationKeys(
        @Key(help = "how the values are sought; least-squares on the equations and abc on the agents if absent")
        @Nullable
        Method method,

        @Key(help = "the observed table; the scenario's field counts if absent") @Nullable
        Data data,

        @Key(help = "the scale on which misfits are squared", otherwise = "log")
        Scale scale,

        @Key(
                help = "added before a logarithm is taken; a hundredth of each population's mean if absent",
                unit = "the data's",
                above = 0)
        @Nullable
        Double offset,

        @Key(help = "first time, date or season that is kept out of the fit, and scored afterwards") @Nullable
        String holdOutFrom,

        @Key(
                help = "searches of least-squares or cma-es, from the best of the samples",
                otherwise = "5",
                min = 1,
                max = 1000)
        int starts,

        @Key(
                help = "rounds of abc or emulator; the first draws from the whole ranges",
                otherwise = "5",
                min = 1,
                max = 1000)
        int rounds,

        @Key(help = "closest runs that abc keeps; a quarter of the samples if absent", min = 3, max = 10_000) @Nullable
        Integer keep,

        @Key(
                help =
                        "for the emulator, a first stage on the equations, which screens the factors and narrows the search")
        @Nullable
        OnEquations equations) {

    public CalibrationKeys {
        if (offset != null && scale != Scale.LOG) {
            throw new BadKeyException("offset", "goes with 'scale: log' alone. Remove it.");
        }
    }

    public enum Method {
        LEAST_SQUARES,
        CMA_ES,
        ABC,
        EMULATOR
    }

    public record OnEquations(
            @Key(help = "the populations whose counts it fits; all if absent")
            List<String> populations,

            @Key(
                    help =
                            "scenario keys to change for this stage, such as those that leave out what the equations get wrong")
            Changes set,

            @Key(
                    help =
                            "of the factors that move the equations, how many of the strongest are fitted; the others keep their values. All if absent",
                    min = 1)
            @Nullable
            Integer screen,

            @Key(help = "runs in a round", otherwise = "400", min = 20, max = 100_000)
            int samples,

            @Key(help = "rounds of abc", otherwise = "5", min = 1, max = 1000)
            int rounds) {}

    public enum Scale {
        LOG,
        SQRT,
        LINEAR
    }

    public record Data(
            @Key(help = "a table of counts: CSV, text or Excel", shorthand = true)
            Path file,

            @Key(help = "the column of times, dates or seasons; found by its name if absent") @Nullable
            String time,

            @Key(help = "the table's time at the model's time 0, such as the first year", otherwise = "0")
            double origin,

            @Key(help = "the column of each population; found by the populations' names if absent")
            Map<String, String> columns,

            @Key(help = "use only the rows that meet all of these")
            List<Filter> only,

            @Key(help = "the column that tells separate cultures or plots apart") @Nullable
            String group,

            @Key(help = "the scenario keys that each such group changes, by its name in that column")
            Map<String, Changes> groups,

            @Key(help = "the sheet of an Excel workbook") @Nullable
            String sheet,

            @Key(help = "the code page, if it is neither Unicode nor Windows-1252") @Nullable
            String encoding,

            @Key(help = "whether 03/04/2020 has the day or the month first")
            TableOptions.@Nullable DateOrder dateOrder,

            @Key(help = "the decimal mark, where the file does not show it")
            TableOptions.@Nullable Decimal decimal,

            @Key(help = "read rows that look like totals or means as data", otherwise = "false")
            boolean keepSummaries) {
        public Data {
            if ((group == null) != groups.isEmpty()) {
                throw new BadKeyException(
                        "groups", "goes with 'group', the column that names them; give both or neither");
            }
        }
    }

    public record Filter(
            @Key(help = "name of a column") String column,
            @Key(help = "the text it must hold") String is) {}
}
