package org.borerfield.models.lifecycle;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.borerfield.field.Ecology;
import org.borerfield.field.Grid;
import org.borerfield.field.Kernel;
import org.borerfield.field.Kind;
import org.borerfield.models.Individuals;
import org.borerfield.models.Protocol;
import org.borerfield.scenario.Mixing;
import org.borerfield.scenario.Settings;

/** What the replicates of a life-cycle run share. */
final class FarmPlan implements Individuals {
    private final Site site;
    private final Tally tally;
    private final Settings settings;
    private final Grid grid;
    private final Map<Kind, Kernel> kernels = new HashMap<>();

    FarmPlan(Site site, Tally tally, Settings settings) {
        this.site = site;
        this.tally = tally;
        this.settings = settings;
        grid = new Grid(site.landscape(), settings.field().edges());
        if (settings.agents().mixing() == Mixing.SPATIAL) {
            for (BorerSpecies borer : site.community().borers) {
                addKernel(borer.eggMass, borer.biology.larva().ballooningDistance());
                addKernel(borer.moth, borer.biology.moth().flight().distance());
            }
            site.community()
                    .wasps
                    .forEach(wasp -> addKernel(wasp.adult, wasp.biology.flight().distance()));
        }
    }

    private void addKernel(Kind kind, double metres) {
        kernels.put(kind, Kernel.exponential(metres / grid.cellSize()));
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public Ecology ecology() {
        return new Farm(site, tally, settings.agents().mixing(), kernels);
    }

    @Override
    public double founders() {
        return site.plants()
                * site.keys().initial().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    @Override
    public Map<String, String> chosen() {
        return site.keys().landscape().file() == null ? settings.field().chosen(grid.width(), grid.height()) : Map.of();
    }

    /** Two thirds through the last whole season, when the crop is full of larvae. */
    @Override
    public double mapTime(double duration) {
        return site.calendar().between(0, site.days()).stream()
                .filter(season -> season.sown() >= 0 && season.harvested() <= duration)
                .mapToInt(season -> season.sown() + 2 * (season.harvested() - season.sown()) / 3)
                .max()
                .orElse((int) duration);
    }

    @Override
    public Optional<Protocol> protocol() {
        return Optional.of(Protocol.beside(FarmPlan.class));
    }

    @Override
    public boolean allTravel() {
        return settings.agents().mixing() != Mixing.SPATIAL;
    }
}
