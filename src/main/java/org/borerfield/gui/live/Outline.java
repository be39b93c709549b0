package org.borerfield.gui.live;

import java.util.List;
import org.borerfield.field.Grid;
import org.borerfield.field.Kind;
import org.borerfield.models.Individuals;
import org.borerfield.models.Twins;
import org.borerfield.report.Palette;
import org.borerfield.report.runs.RunReport;
import org.borerfield.run.Run;
import org.borerfield.scenario.Settings;

/**
 * What holds for the whole of one run. All of it is immutable.
 *
 * @param opening the number of the first run since its scenario was opened
 * @param number counts the runs that the window has begun
 */
public record Outline(
        int opening,
        int number,
        Setup setup,
        Grid grid,
        List<Kind> kinds,
        List<MapLayer> layers,
        Track equations,
        Palette palette,
        List<FieldWork.Release> releases,
        List<String> notes,
        List<String> cautions) {

    /** A {@link Layer} without its hold on the field. */
    public record MapLayer(String name, String population, String unit) {}

    static Outline of(int opening, int number, Setup setup, Run run) {
        Individuals individuals = run.individuals().orElseThrow();
        Twins twins = setup.study().twins();
        List<Kind> kinds = List.copyOf(individuals.ecology().roster().kinds());
        return new Outline(
                opening,
                number,
                setup,
                individuals.grid(),
                kinds,
                run.field().stream()
                        .flatMap(field -> field.ecology().layers(field).stream())
                        .map(layer -> new MapLayer(layer.name(), layer.population(), layer.unit()))
                        .toList(),
                new Track(run.results().equations(), twins.series().size()),
                Palette.of(twins),
                FieldWork.releases(setup.study(), individuals.grid().pixels()),
                RunReport.notes(run),
                twins.cautions());
    }

    public Twins twins() {
        return setup.study().twins();
    }

    public Settings settings() {
        return setup.study().scenario().settings();
    }
}
