package org.borerfield.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borerfield.models.Series;
import org.jspecify.annotations.Nullable;

/** What a run has found so far. It grows as the run goes on, so read it between steps. */
public final class Results {
    private final Study study;
    private final Map<Source, List<Course>> courses = new EnumMap<>(Source.class);
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final List<String> stops = new ArrayList<>();
    private @Nullable Scouted scouted;
    private int ended;
    private long agentSteps;
    private double seconds;

    Results(Study study) {
        this.study = study;
    }

    void add(Entry entry) {
        if (entry instanceof Entry.Densities row) {
            course(row.source(), row.replicate()).add(row.densities());
        } else if (entry instanceof Entry.Picture picture) {
            snapshots.add(picture.snapshot());
        } else if (entry instanceof Entry.Visit visit) {
            scouted = visit.scouted();
        } else if (entry instanceof Entry.End end) {
            course(end.source(), end.replicate()).setSeasons(end.seasons());
            ended += end.source() == Source.EQUATIONS ? 0 : 1;
            agentSteps += end.source() == Source.AGENTS ? end.agentSteps() : 0;
            if (!end.stop().isEmpty()) {
                stops.add(end.stop());
            }
        }
    }

    Course course(Source source, int replicate) {
        List<Course> list = courses.computeIfAbsent(source, any -> new ArrayList<>());
        if (list.size() < Math.max(1, replicate)) {
            list.add(new Course(
                    study.scenario().settings(), study.twins().series().size()));
        }
        return list.get(Math.max(0, replicate - 1));
    }

    /** The replicates that have ended, controls included. */
    int ended() {
        return ended;
    }

    void addSeconds(double more) {
        seconds += more;
    }

    public Study study() {
        return study;
    }

    public Course equations() {
        return courses(Source.EQUATIONS).get(0);
    }

    /** One course for each replicate begun. */
    public List<Course> courses(Source source) {
        return List.copyOf(courses.getOrDefault(source, List.of()));
    }

    public List<Snapshot> snapshots() {
        return List.copyOf(snapshots);
    }

    /** Empty until the scenario's scout, if it has one, has come. */
    public Optional<Scouted> scouted() {
        return Optional.ofNullable(scouted);
    }

    /** Why replicates stopped early, if any did. */
    public List<String> stops() {
        return List.copyOf(stops);
    }

    /** Living insects summed over every step of the ended replicates, controls apart. */
    public long agentSteps() {
        return agentSteps;
    }

    /** The time that those steps took. */
    public double simulationSeconds() {
        return seconds;
    }

    /** Whether a population occurs at any time, in the equations or in any replicate. */
    public boolean occurs(String population) {
        int series = study.twins().series().indexOf(Series.of(population));
        return courses.values().stream()
                .flatMap(List::stream)
                .anyMatch(course -> Arrays.stream(course.values(series)).anyMatch(density -> density > 0));
    }

    /** For each population, whether individuals and equations agree. Empty if only the equations ran. */
    public List<Verdict> verdicts() {
        return courses(Source.AGENTS).isEmpty()
                ? List.of()
                : new Comparison(study, equations(), courses(Source.AGENTS)).verdicts();
    }

    /** For each population, how often and when its individuals died out. */
    public List<Extinction> extinctions() {
        return courses(Source.AGENTS).isEmpty()
                ? List.of()
                : Extinction.among(study.twins().series(), courses(Source.AGENTS));
    }

    public SeasonResults seasons() {
        return new SeasonResults(this);
    }
}
