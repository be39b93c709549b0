package org.borerfield.models.lifecycle;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.borerfield.environment.CropCalendar;
import org.borerfield.environment.Landscape;
import org.borerfield.environment.LandscapeKeys;
import org.borerfield.environment.Weather;
import org.borerfield.meanfield.Equations;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.models.Individuals;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.seasons.Evidence;
import org.borerfield.scenario.Scenario;
import org.borerfield.scenario.Settings;

/** A checked life-cycle scenario. */
final class LifeCycle implements Twins {
    private static final int USUAL_SIDE = 150;

    private final Scenario scenario;
    private final Site site;
    private final Tally tally;
    private final Evidence evidence;
    private final List<String> notes = new ArrayList<>();

    LifeCycle(Scenario scenario) {
        this.scenario = scenario;
        LifeCycleKeys keys = scenario.keys(LifeCycleKeys.class);
        Settings settings = scenario.settings();
        int days = wholeDays(settings.duration(), "duration", scenario);
        wholeDays(settings.output().every(), "output.every", scenario);
        if (settings.solver().method() != Settings.Solver.Method.ADAPTIVE) {
            throw scenario.refuse(
                    "solver.method", "does not apply: life-cycle takes a step a day. Remove the solver keys.");
        }
        scenario.refuseIfSet(
                "does not apply: life-cycle takes a step a day, and each species has its own movement keys",
                "agents.step",
                "agents.scheme",
                "agents.turnover",
                "agents.move_rate",
                "agents.per_unit",
                "agents.dispersal");
        List<LandscapeKeys.Share> hosts = keys.parameters().hosts().keySet().stream()
                .map(host -> new LandscapeKeys.Share(host, 1))
                .toList();
        Landscape landscape = Landscape.of(
                keys.landscape(),
                hosts,
                settings.field().widthOr(USUAL_SIDE),
                settings.field().heightOr(USUAL_SIDE),
                scenario);
        notes.addAll(landscape.notes(keys.landscape()));
        notes.addAll(NameChecks.check(scenario, keys, landscape));
        Weather weather = Weather.of(keys.weather(), keys.start(), days, scenario);
        notes.addAll(weather.notes());
        site = new Site(
                keys,
                landscape,
                new Community(keys.parameters(), landscape.hosts()),
                weather,
                new CropCalendar(keys.calendar().seasons(), keys.start(), days, scenario),
                days);
        tally = new Tally(site);
        notes.addAll(IdleKeys.notes(site, scenario));
        evidence = FieldCounts.evidence(keys, scenario, notes);
    }

    private static int wholeDays(double days, String key, Scenario scenario) {
        if (days != Math.rint(days)) {
            throw scenario.refuse(key, "must be a whole number of days, since life-cycle takes a step a day");
        }
        return (int) days;
    }

    @Override
    public List<Series> series() {
        return tally.series();
    }

    @Override
    public Equations equations() {
        return new Equations() {
            @Override
            public Trajectory start() {
                return new Twin(site, tally);
            }

            @Override
            public boolean driven() {
                return true;
            }
        };
    }

    @Override
    public Individuals individuals() {
        return new FarmPlan(site, tally, scenario.settings());
    }

    @Override
    public String unit(String population) {
        return isParasitoid(population) ? "parasitised larvae per plant" : "feeding larvae per plant";
    }

    @Override
    public boolean isParasitoid(String population) {
        return site.keys().parameters().parasitoids().containsKey(population);
    }

    @Override
    public Optional<String> scientificName(String population) {
        LifeCycleKeys.Parameters species = site.keys().parameters();
        return Optional.ofNullable(species.borers().get(population))
                .map(Borer::name)
                .or(() -> Optional.ofNullable(species.parasitoids().get(population))
                        .map(Parasitoid::name));
    }

    @Override
    public Optional<LocalDate> start() {
        return Optional.of(site.keys().start());
    }

    @Override
    public List<Span> seasons() {
        return site.calendar().between(0, site.days()).stream()
                .map(season -> new Span(season.name(), season.sown(), season.harvested()))
                .toList();
    }

    @Override
    public OptionalDouble temperature(double time) {
        int day = (int) Math.min(time, site.days() - 1);
        return OptionalDouble.of((site.weather().min(day) + site.weather().max(day)) / 2);
    }

    @Override
    public Evidence evidence() {
        return evidence;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
