package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.borerfield.environment.Landscape;
import org.borerfield.io.Spelling;
import org.borerfield.models.seasons.Target;
import org.borerfield.scenario.Scenario;

/** Checks that every name in a scenario stands for something, and that each pair of species and host is described. */
final class NameChecks {
    private final Scenario scenario;
    private final LifeCycleKeys keys;
    private final LifeCycleKeys.Parameters parameters;
    private final Landscape landscape;
    private final List<String> notes = new ArrayList<>();

    private NameChecks(Scenario scenario, LifeCycleKeys keys, Landscape landscape) {
        this.scenario = scenario;
        this.keys = keys;
        this.parameters = keys.parameters();
        this.landscape = landscape;
    }

    /** Refuses what cannot run, and returns notes on what will have no effect. */
    static List<String> check(Scenario scenario, LifeCycleKeys keys, Landscape landscape) {
        NameChecks checks = new NameChecks(scenario, keys, landscape);
        checks.species();
        checks.management();
        checks.evidence();
        return checks.notes;
    }

    private void known(String name, Collection<String> names, String key, String what) {
        if (!names.contains(name)) {
            throw scenario.refuse(
                    key, "'" + name + "' is not " + what + " of this scenario. " + Spelling.hint(name, names));
        }
    }

    private void complete(Map<String, ?> given, Collection<String> needed, String key) {
        for (String name : needed) {
            if (!given.containsKey(name)) {
                throw scenario.refuse(
                        key + "." + name, "is missing. Give a value for each of " + String.join(", ", needed) + ".");
            }
        }
    }

    private void byHost(Map<String, ?> given, String key) {
        given.keySet().forEach(host -> known(host, parameters.hosts().keySet(), key + "." + host, "a host"));
        complete(given, landscape.hosts(), key);
    }

    private void species() {
        parameters.borers().forEach((name, borer) -> {
            String key = "parameters.borers." + name;
            byHost(borer.hosts(), key + ".hosts");
            complete(borer.suitability(), parameters.parasitoids().keySet(), key + ".suitability");
            // A borer's file may describe parasitoids that a scenario leaves out, so this is no error.
            borer.suitability().keySet().stream()
                    .filter(wasp -> !parameters.parasitoids().isEmpty()
                            && !parameters.parasitoids().containsKey(wasp))
                    .forEach(wasp -> notes.add(
                            key + ".suitability." + wasp + " names no parasitoid of this scenario, and is not used."));
        });
        parameters
                .parasitoids()
                .forEach((name, wasp) -> byHost(wasp.preference(), "parameters.parasitoids." + name + ".preference"));
        keys.initial()
                .keySet()
                .forEach(name -> known(name, parameters.populations(), "initial." + name, "a borer or parasitoid"));
        boolean crops = landscape.hosts().stream().anyMatch(hosts(true)::contains);
        if (crops && keys.calendar().seasons().isEmpty()) {
            throw scenario.refuse(
                    "calendar.seasons",
                    "is missing, but the field has crops. Give seasons such as {lr: {sow: 04-01, harvest: 07-31}}.");
        }
    }

    private List<String> hosts(boolean crops) {
        return parameters.hosts().entrySet().stream()
                .filter(host -> (host.getValue().crop() != null) == crops)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void management() {
        Management management = keys.management();
        management
                .sowingDelay()
                .keySet()
                .forEach(host -> known(host, hosts(true), "management.sowing_delay." + host, "a crop"));
        for (int i = 0; i < management.clearings().size(); i++) {
            known(
                    management.clearings().get(i).host(),
                    hosts(false),
                    "management.clearings." + i + ".host",
                    "a year-round host");
        }
        for (int i = 0; i < management.releases().size(); i++) {
            Management.Release release = management.releases().get(i);
            String key = "management.releases." + i;
            known(release.parasitoid(), parameters.parasitoids().keySet(), key + ".parasitoid", "a parasitoid");
            Management.Point at = release.at();
            if (at != null && (at.x() >= landscape.width() || at.y() >= landscape.height())) {
                throw scenario.refuse(
                        key + ".at",
                        "lies outside the field, whose cells run from 0, 0 to " + (landscape.width() - 1) + ", "
                                + (landscape.height() - 1));
            }
        }
    }

    private void evidence() {
        List<Target> targets = keys.evidence().targets();
        Set<String> absent = new LinkedHashSet<>();
        targets.forEach(target -> absent.add(target.population()));
        targets.forEach(target -> absent.addAll(target.against()));
        keys.evidence().counts().values().forEach(counts -> absent.addAll(counts.keySet()));
        absent.removeAll(parameters.populations());
        absent.forEach(name -> notes.add(
                "The evidence speaks of '" + name + "', which is not in this scenario, so that part is not used."));
    }
}
