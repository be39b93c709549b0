package org.borerfield.models.lifecycle;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.borerfield.environment.CropCalendar;
import org.borerfield.scenario.Scenario;

/** Notes on keys that can have no effect in this run, so that nobody concludes that a treatment does nothing. */
final class IdleKeys {
    private final Site site;
    private final Management management;
    private final List<String> notes = new ArrayList<>();

    private IdleKeys(Site site) {
        this.site = site;
        management = site.keys().management();
    }

    static List<String> notes(Site site, Scenario scenario) {
        IdleKeys idle = new IdleKeys(site);
        idle.releases();
        idle.sprays();
        idle.stubble();
        idle.withoutFile(scenario, "weather", "units", "date_order", "decimal", "sheet");
        idle.withoutFile(scenario, "landscape", "classes", "window");
        return idle.notes;
    }

    private void releases() {
        for (int i = 0; i < management.releases().size(); i++) {
            Management.Release release = management.releases().get(i);
            if (!release.happens(site.keys().start(), site.days())) {
                notes.add("The release of " + release.parasitoid() + " on " + release.date()
                        + " lies outside the run, so it does not happen. To move it, set management.releases." + i
                        + ".date.");
            }
        }
    }

    private void sprays() {
        for (Management.Spray spray : management.sprays()) {
            for (LocalDate date : spray.dates()) {
                long day = ChronoUnit.DAYS.between(site.keys().start(), date);
                if (!reached(season ->
                        IntStream.of((int) day).filter(one -> one >= season.sown() && one < season.harvested()))) {
                    notes.add("The spray on " + date + " does not happen: no crop stands on that day of the run.");
                }
            }
            for (int age : spray.cropAges()) {
                if (!reached(season -> IntStream.of(season.sown() + age).filter(day -> day < season.harvested()))) {
                    notes.add("The spray at a crop age of " + age
                            + " days does not happen: no crop reaches that age in the run.");
                }
            }
        }
    }

    private void stubble() {
        Management.StubbleRemoval removal = management.stubbleRemoval();
        List<CropCalendar.Season> seasons = site.calendar().between(-366, site.days() + 366);
        boolean inTime = removal == null
                || IntStream.range(1, seasons.size())
                        .anyMatch(i -> seasons.get(i - 1).harvested() + removal.afterHarvest()
                                < seasons.get(i).sown());
        if (!inTime) {
            notes.add(
                    "Stubble removal does not happen: the next crop is always sown before management.stubble_removal.after_harvest has passed.");
        }
    }

    /** Whether any crop's season gives a day that lies within the run. */
    private boolean reached(Function<CropCalendar.Season, IntStream> days) {
        return IntStream.range(0, site.hosts())
                .filter(host -> site.crop(host) != null)
                .anyMatch(host -> site.calendar().between(-366, site.days() + 366).stream()
                        .flatMapToInt(season -> days.apply(season.delayed(site.sowingDelay(host))))
                        .anyMatch(day -> day >= 0 && day < site.days()));
    }

    private void withoutFile(Scenario scenario, String group, String... keys) {
        for (String key : keys) {
            if (!scenario.inputs().containsKey(group + ".file")
                    && scenario.document()
                            .get(group + "." + key)
                            .filter(value -> !value.equals("{}"))
                            .isPresent()) {
                notes.add(group + "." + key + " is not used, since there is no " + group + ".file.");
            }
        }
    }
}
