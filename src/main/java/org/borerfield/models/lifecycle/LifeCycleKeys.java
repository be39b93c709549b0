package org.borerfield.models.lifecycle;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.borerfield.environment.CropCalendar;
import org.borerfield.environment.LandscapeKeys;
import org.borerfield.environment.WeatherKeys;
import org.borerfield.io.TableOptions;
import org.borerfield.models.seasons.Target;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** The top-level keys of a life-cycle scenario. */
record LifeCycleKeys(
        @Key(help = "first day of the run") LocalDate start,
        @Key(help = "daily temperature and rain") WeatherKeys weather,
        @Key(help = "which plant stands where") LandscapeKeys landscape,
        @Key(help = "when crops stand") Calendar calendar,
        @Key(help = "the plants and insects") Parameters parameters,

        @Key(
                help = "larvae, or for a parasitoid parasitised larvae, at the start",
                unit = "per plant",
                min = 0,
                max = 1000)
        Map<String, Double> initial,

        @Key(help = "what the farmer does") Management management,
        @Key(help = "what was seen in real fields") Observed evidence) {

    record Calendar(
            @Key(help = "the year's crop seasons, by short name")
            Map<String, CropCalendar.Dates> seasons,

            @Key(
                    help = "age from which a crop counts toward its season's densities",
                    unit = "days",
                    otherwise = "21",
                    min = 0,
                    max = 365)
            int sampledFrom,

            @Key(
                    help = "rain over the last 30 days below which wild hosts dry and diapause holds",
                    unit = "mm",
                    otherwise = "80",
                    min = 0)
            double dryBelow) {}

    record Parameters(
            @Key(help = "host plants, by name") Map<String, Host> hosts,
            @Key(help = "stem borers, by name") Map<String, Borer> borers,
            @Key(help = "larval parasitoids, by name") Map<String, Parasitoid> parasitoids) {
        Parameters {
            if (hosts.isEmpty() || borers.isEmpty()) {
                throw new BadKeyException(
                        hosts.isEmpty() ? "hosts" : "borers",
                        "needs at least one. 'borerfield init kenya-coast' writes out files of hosts and species to extend.");
            }
            for (String name : parasitoids.keySet()) {
                if (borers.containsKey(name)) {
                    throw new BadKeyException("parasitoids." + name, "is also the name of a borer; rename one");
                }
            }
        }

        List<String> populations() {
            return Stream.concat(borers.keySet().stream(), parasitoids.keySet().stream())
                    .toList();
        }
    }

    record Observed(
            @Key(help = "field counts by season, then by population", unit = "per 100 crop plants", min = 0)
            Map<String, Map<String, Double>> counts,

            @Key(help = "a table of such counts, with a season column and one for each population; wins over counts")
            @Nullable
            Path file,

            @Key(help = "the table's sheet, in an Excel workbook") @Nullable
            String sheet,

            @Key(help = "its decimal mark, where it does not show it")
            TableOptions.@Nullable Decimal decimal,

            @Key(help = "its code page, if it is neither Unicode nor Windows-1252") @Nullable
            String encoding,

            @Key(help = "patterns that the run should show") List<Target> targets,

            @Key(help = "also run the individuals without the releases, to measure their effect", otherwise = "false")
            boolean withoutReleases) {}
}
