package org.borerfield.risk.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.borerfield.io.Json;
import org.borerfield.report.Page;
import org.borerfield.report.ParameterSection;
import org.borerfield.report.ResultFolder;
import org.borerfield.risk.climate.Locations;
import org.borerfield.risk.indices.Index;
import org.borerfield.run.Study;

/**
 * What a risk map found, once its files are written.
 *
 * @param recalled the places that the folder had already
 * @param summary as in summary.json
 */
public record RiskReport(
        List<String> findings,
        List<String> cautions,
        List<String> warnings,
        int recalled,
        Map<String, Object> summary) {
    /** Writes and commits the maps, the table, the summary and the page. */
    public static RiskReport write(IndexMaps maps, int recalled, ResultFolder folder, boolean charts) {
        RiskFiles.writeMaps(maps, folder);
        RiskFiles.writeTable(maps, folder);
        RiskFindings findings = new RiskFindings(maps);
        Page page = new Page("Risk map: " + maps.model.study().title(), folder, charts);
        page.bullets(findings.answers).cautions(findings.cautions);
        MapSections sections = new MapSections(maps, page);
        sections.crops();
        if (maps.hasFuture()) {
            page.heading(findings.future())
                    .table(List.of("population", "its range", "now", "then", "gained", "lost"), findings.ranges);
            sections.changes();
        }
        sections.populations();
        define(maps, page);
        page.heading("The climate")
                .table(
                        List.of("variable", "file", "read as", "the year's mean or total"),
                        maps.climates.stream()
                                .flatMap(climate -> climate.readings().stream())
                                .distinct()
                                .toList());
        maps.climates.stream()
                .flatMap(climate -> climate.notes().stream())
                .distinct()
                .forEach(page::note);
        // The weather that the scenario holds is only a stand-in for that of each place.
        ParameterSection.addTo(
                page, Study.bind(maps.model.study().scenario().document().with("weather", "null")));
        page.write();
        Map<String, Object> summary = Json.object(
                "format",
                1,
                "title",
                maps.model.study().title(),
                "places",
                maps.size(),
                "extent_unit",
                maps.extentUnit().replace('²', '2'),
                "extent",
                maps.extent(position -> true),
                "rain",
                maps.model.hasRain(),
                "pests",
                maps.model.pests(),
                "populations",
                findings.populations,
                "findings",
                findings.answers,
                "cautions",
                findings.cautions);
        folder.write("summary.json", Json.write(summary));
        folder.commit();
        return new RiskReport(findings.answers, findings.cautions, page.warnings(), recalled, summary);
    }

    private static void define(IndexMaps maps, Page page) {
        page.heading("The indices")
                .paragraph(
                        "Each place's monthly values are spread smoothly over the days, and each day's temperature swings from its minimum"
                                + " to its maximum. Generations, growth and establishment come from the life table of every fifth day. It follows"
                                + " the scenario's own rates from birth to breeding, on one host that is always green, with no diapause, crowding or"
                                + " enemies. An enemy finds one victim on each plant, which lives until the brood leaves it. The host is the one on"
                                + " which the population increases fastest: "
                                + maps.model.hosts().entrySet().stream()
                                        .map(one -> one.getValue() + " for " + one.getKey())
                                        .collect(Collectors.joining(", "))
                                + ".")
                .bullets(maps.indices.stream()
                        .map(Index::kind)
                        .distinct()
                        .map(kind -> kind.title + " (" + kind.word + "). " + kind.definition)
                        .toList());
        List<String> pests = maps.model.pests();
        if (maps.locations instanceof Locations.Cells) {
            page.note("White is no data. The bar gives the scale at the middle of the map."
                    + (maps.model.hasRain()
                            ? " In commonest.tif, 0 is no pest, "
                                    + pests.stream()
                                            .map(pest -> (pests.indexOf(pest) + 1) + " is " + pest)
                                            .collect(Collectors.joining(", "))
                                    + "."
                            : "")
                    + (maps.hasFuture()
                            ? " In range-NAME.tif, 0 is neither, 1 is lost, 2 is kept and 3 is gained."
                            : ""));
        }
    }
}
