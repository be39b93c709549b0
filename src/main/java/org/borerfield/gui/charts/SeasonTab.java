package org.borerfield.gui.charts;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.gui.live.Moment;
import org.borerfield.gui.live.Track;
import org.borerfield.models.Twins;
import org.borerfield.models.seasons.Evidence;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.report.LineChart;
import org.jfree.chart.JFreeChart;

/** Each crop season's density, beside the counts from real fields where the scenario has some. */
final class SeasonTab extends ChartTab {
    @Override
    int axisRoom() {
        return 50;
    }

    @Override
    List<Plate> plates(Moment now) {
        List<SeasonRow> rows = now.outline().equations().seasons();
        List<String> seasons = rows.stream().map(SeasonRow::season).distinct().toList();
        List<Plate> plates = rows.stream()
                .map(SeasonRow::population)
                .distinct()
                .map(population -> plate(now, seasons, population))
                .toList();
        plates.subList(0, Math.max(0, plates.size() - 1))
                .forEach(plate -> plate.chart().getXYPlot().getDomainAxis().setTickLabelsVisible(false));
        return plates;
    }

    private static Plate plate(Moment now, List<String> seasons, String population) {
        Twins twins = now.outline().twins();
        Color colour = now.outline().palette().colour(population);
        double[] positions = IntStream.range(0, seasons.size()).asDoubleStream().toArray();
        double[] found = densities(now.individuals(), seasons, population);
        double[] observed = seasons.stream()
                .mapToDouble(season -> twins.evidence()
                        .observed()
                        .getOrDefault(season, Map.of())
                        .getOrDefault(population, Double.NaN))
                .toArray();
        JFreeChart chart = new LineChart("", "", "")
                .categories(seasons)
                .dashed("", Color.DARK_GRAY, positions, densities(now.outline().equations(), seasons, population))
                .points("", Color.BLACK, positions, observed)
                .line("", colour, positions, found)
                .dots("", colour, positions, found)
                .build();
        chart.removeLegend();
        chart.getXYPlot().getRangeAxis().setLabel(null);
        String unit = twins.unit(population).replace("per plant", "per 100 crop plants");
        return new Plate(population, colour, unit, "", chart);
    }

    private static double[] densities(Track track, List<String> seasons, String population) {
        Map<String, Double> bySeason = track.seasons().stream()
                .filter(row -> row.population().equals(population))
                .collect(Collectors.toMap(SeasonRow::season, SeasonRow::density));
        return seasons.stream()
                .mapToDouble(season -> bySeason.getOrDefault(season, Double.NaN))
                .toArray();
    }

    @Override
    String caption(Moment now) {
        Evidence evidence = now.outline().twins().evidence();
        return "Coloured: individuals, as each season ends. Dashed: equations."
                + (evidence.observed().isEmpty() ? "" : " Black dots: observed (" + evidence.observedSource() + ").");
    }
}
