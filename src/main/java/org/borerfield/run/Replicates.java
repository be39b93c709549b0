package org.borerfield.run;

import org.borerfield.field.Field;
import org.borerfield.field.Roster;
import org.borerfield.field.Workers;
import org.borerfield.io.Memory;
import org.borerfield.io.Numbers;
import org.borerfield.models.Individuals;
import org.borerfield.scenario.Changes;
import org.borerfield.scenario.Settings;

/** Makes the fields of a study's individuals. Replicates are numbered from 1; threads may share this. */
public final class Replicates {
    private final Study study;
    private final Settings settings;
    private final Individuals individuals;
    private final long limit;
    private final long ground;
    private final long insectBytes;
    private final double expectedInsects;

    /** Refuses, as bad input, a field that cannot fit in memory. */
    public Replicates(Study study) {
        this.study = study;
        Changes own = study.scenario().settings().agents().set();
        Study agents =
                own.isEmpty() ? study : Study.of(study.scenario().document().with(own));
        settings = agents.scenario().settings();
        Settings common = study.scenario().settings();
        if (!agents.twins().series().equals(study.twins().series())
                || settings.duration() != common.duration()
                || !settings.output().equals(common.output())) {
            throw study.scenario()
                    .refuse(
                            "agents.set",
                            "may change values, but not the populations, hosts or times that are compared");
        }
        individuals = agents.twins().individuals();
        Roster roster = individuals.ecology().roster();
        ground = Field.groundBytes(
                (long) individuals.grid().width() * individuals.grid().height(), roster);
        insectBytes = Field.insectBytes(roster, individuals.allTravel());
        limit = Math.min(settings.agents().limit(), insectsIn(Memory.usable()));
        // A population that will pass the stated limit anyway is run as far as it can go.
        double peak = individuals.peak().orElse(0);
        expectedInsects = Math.max(individuals.founders(), peak);
        double needed =
                Math.max(individuals.founders(), peak <= settings.agents().limit() ? peak : 0);
        if (needed > settings.agents().limit()) {
            throw agents.scenario()
                    .refuse(
                            "agents.limit",
                            "is " + Numbers.brief(settings.agents().limit()) + ", but the field starts with "
                                    + Numbers.brief(needed) + " individuals, in about " + Memory.size(bytesFor(needed))
                                    + " of memory. Use a smaller field, or raise the limit.");
        } else if (needed > limit) {
            throw agents.scenario()
                    .refuse(
                            "field",
                            "with about " + Numbers.brief(needed) + " individuals, this run "
                                    + Memory.shortfall(bytesFor(needed)));
        }
    }

    private long bytesFor(double insects) {
        return ground + (long) (insects * insectBytes);
    }

    /** How many insects a field can hold in that much heap. */
    long insectsIn(long bytes) {
        return (bytes - ground) / insectBytes;
    }

    /**
     * The heap for other fields beside one: at least what that leaves at its limit. More is lent while it is small; but
     * where a single step can replace everyone, and so fill the heap, only half of the collector's margin.
     */
    long spareBytes() {
        long lent = individuals.allTravel() ? Runtime.getRuntime().maxMemory() / 10 : Memory.usable() / 3;
        return Math.max(Memory.usable() - bytesFor((double) limit), lent);
    }

    /** The most that a field holds, as far as is known beforehand. */
    double expectedInsects() {
        return expectedInsects;
    }

    public Individuals individuals() {
        return individuals;
    }

    /** A colonised field at time 0, which MASON can also start again, seed and write to its checkpoints. */
    public Field start(int replicate, Workers workers) {
        Field field = empty(replicate, workers);
        field.start();
        return field;
    }

    Field empty(int replicate, Workers workers) {
        return new Field(new ScenarioSpec(this), settings.seed(), replicate, workers);
    }

    Study study() {
        return study;
    }

    /** The most insects that a field may hold, by the scenario or by the memory. */
    long limit() {
        return limit;
    }

    /** Whether the equations stay within the limit, so that individuals who pass it have parted from them. */
    boolean equationsFit() {
        return individuals.peak().orElse(Double.POSITIVE_INFINITY) <= limit;
    }

    /** Why a field stopped at its limit, and what to do about it. */
    public String overflow(double time, String timeUnit) {
        String when = " individuals after " + timeUnit + " " + Numbers.brief(time);
        if (equationsFit()) {
            return "broke out past " + Numbers.brief((double) limit) + when
                    + ", and was stopped at that limit. The equations stay below it, so there the two have parted.";
        }
        return limit < settings.agents().limit()
                ? "filled Java's memory with " + Numbers.brief((double) limit) + when
                        + ". Use a smaller field or a shorter run, or allow more memory with BORERFIELD_OPTS=-Xmx…"
                : "passed the limit of " + Numbers.brief((double) limit) + when
                        + ". Use a smaller field or a shorter run, or raise agents.limit.";
    }
}
