package org.borerfield.models.hostparasitoid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.borerfield.environment.Landscape;
import org.borerfield.field.Ecology;
import org.borerfield.field.Grid;
import org.borerfield.field.Kernel;
import org.borerfield.io.Numbers;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.models.Individuals;
import org.borerfield.models.Protocol;
import org.borerfield.models.Series;
import org.borerfield.models.birthdeath.FieldSize;
import org.borerfield.models.birthdeath.Forecast;
import org.borerfield.scenario.Edges;
import org.borerfield.scenario.Mixing;
import org.borerfield.scenario.Scenario;
import org.borerfield.scenario.Settings;

/** The individuals of the host-parasitoid model, and what their replicates share. */
final class Hunt implements Individuals {
    /** The model's densities are per this many plants. */
    static final double PLANTS = 100;
    /** A moth's or a wasp's mean flight, in metres. Assumed. */
    private static final double USUAL_FLIGHT = 5;
    /** What a wasp's season costs, against a plain birth and death. */
    private static final double COST = 3;

    final HostParasitoid model;
    final Mixing mixing;
    final Kernel flight;
    private final Grid grid;
    private final Forecast forecast;
    private final Map<String, String> chosen = new LinkedHashMap<>();

    Hunt(HostParasitoid model, Dynamics dynamics, List<Series> series, Scenario scenario) {
        this.model = model;
        Settings settings = scenario.settings();
        scenario.refuseIfSet(
                "does not apply: host-parasitoid takes a step a season, and counts per 100 plants",
                "agents.step",
                "agents.scheme",
                "agents.turnover",
                "agents.move_rate",
                "agents.per_unit");
        mixing = settings.agents().mixing();
        forecast = new Forecast(dynamics, series, dynamics.populations(), settings);
        FieldSize size = FieldSize.of(settings, forecast, 1 / PLANTS, COST * settings.duration());
        chosen.putAll(settings.field().chosen(size.width(), size.height()));
        Edges.refuseOpen(scenario);
        grid = new Grid(
                Landscape.uniform(size.width(), size.height(), scenario),
                settings.field().edges());
        Double metres = settings.agents().dispersal();
        if (metres == null) {
            chosen.put("agents.dispersal", Numbers.exact(USUAL_FLIGHT));
        }
        flight = mixing == Mixing.SPATIAL
                ? Kernel.exponential(Objects.requireNonNullElse(metres, USUAL_FLIGHT) / grid.cellSize())
                : Kernel.ANYWHERE;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public Ecology ecology() {
        return new Season(this);
    }

    @Override
    public double founders() {
        return forecast.start() / PLANTS * grid.plants();
    }

    @Override
    public OptionalDouble peak() {
        return OptionalDouble.of(forecast.peak() / PLANTS * grid.plants());
    }

    @Override
    public Map<String, String> chosen() {
        return Collections.unmodifiableMap(chosen);
    }

    @Override
    public Optional<Protocol> protocol() {
        return Optional.of(Protocol.beside(Hunt.class));
    }

    @Override
    public List<String> notes() {
        return forecast.scarcity(grid.plants() / PLANTS);
    }
}
