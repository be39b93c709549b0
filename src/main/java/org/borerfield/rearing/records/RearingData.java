package org.borerfield.rearing.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;

/** All that was recorded of one species. */
public final class RearingData {
    /** No curve of temperature can be chosen from fewer. */
    private static final int FEWEST_TEMPERATURES = 3;

    private final SortedMap<StageName, List<Cohort>> stages = new TreeMap<>();
    private final Map<StageName, Set<String>> sources = new HashMap<>();
    private final List<Female> females = new ArrayList<>();
    private final Set<String> layingSources = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private RearingData() {}

    /** Refuses records that do not make a whole life cycle. */
    public static RearingData read(List<Path> files, TableOptions options) {
        RearingData data = new RearingData();
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (!seen.add(file.toAbsolutePath().normalize())) {
                throw new BadInputException(
                        file + ": is given twice, which would count its insects twice. Give it once.");
            }
            new RearingTable(Table.read(file, options), data).read();
        }
        data.stages.values().forEach(cohorts -> cohorts.sort(Comparator.comparingDouble(Cohort::celsius)));
        data.check();
        return data;
    }

    void add(StageName stage, Cohort cohort, Table from) {
        stages.computeIfAbsent(stage, any -> new ArrayList<>()).add(cohort);
        sources.computeIfAbsent(stage, any -> new LinkedHashSet<>())
                .add(String.valueOf(from.file().getFileName()));
    }

    void add(Female female, Table from) {
        females.add(female);
        layingSources.add(String.valueOf(from.file().getFileName()));
    }

    void note(Table table, String note) {
        notes.add(table.file().getFileName() + ": " + note);
    }

    private void check() {
        require(has(StageName.Kind.EGG), "the eggs");
        require(has(StageName.Kind.LARVA) || has(StageName.Kind.NYMPH), "the larvae or nymphs");
        require(has(StageName.Kind.FEMALE), "how long the females lived");
        require(females.stream().anyMatch(female -> female.total() > 0), "the eggs that females laid");
        stages.forEach((stage, cohorts) -> {
            long temperatures = cohorts.stream()
                    .filter(cohort -> cohort.finished() > 0)
                    .mapToDouble(Cohort::celsius)
                    .distinct()
                    .count();
            if (temperatures < FEWEST_TEMPERATURES && stage.kind() != StageName.Kind.MALE) {
                throw new BadInputException(source(stage) + ": the stage '" + stage + "' was finished at "
                        + temperatures + " of the temperatures, and a curve needs three or more. Add the others.");
            } else if (stage.number() > 0 && stages.containsKey(new StageName(stage.kind(), 0))) {
                throw new BadInputException(
                        source(stage) + ": has '" + stage + "', and there is a table of the whole stage too,"
                                + " so its time would count twice. Give either the instars or the whole stage.");
            } else if (stage.number() > 1 && !stages.containsKey(new StageName(stage.kind(), stage.number() - 1))) {
                throw new BadInputException(source(stage) + ": has '" + stage
                        + "', but no file has the instar before it. Give every instar.");
            }
        });
        if (has(StageName.Kind.LARVA) && !has(StageName.Kind.PUPA)) {
            notes.add("No file has pupae, so the larvae were taken to become adults at once.");
        }
    }

    private boolean has(StageName.Kind kind) {
        return stages.keySet().stream().anyMatch(stage -> stage.kind() == kind);
    }

    private static void require(boolean present, String what) {
        if (!present) {
            throw new BadInputException(
                    "no file has records of " + what + ", which a life cycle needs. Give all the tables together;"
                            + " docs/rearing.md shows their layouts.");
        }
    }

    /** In the order of life, each from the coldest. */
    public SortedMap<StageName, List<Cohort>> stages() {
        return Collections.unmodifiableSortedMap(stages);
    }

    public List<Female> females() {
        return Collections.unmodifiableList(females);
    }

    /** The names of the files that hold a stage. */
    public String source(StageName stage) {
        return String.join(", ", sources.getOrDefault(stage, Set.of()));
    }

    public String layingSource() {
        return String.join(", ", layingSources);
    }

    /** How the files were understood. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
