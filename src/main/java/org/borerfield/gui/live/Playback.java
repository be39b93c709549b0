package org.borerfield.gui.live;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.borerfield.field.Field;
import org.borerfield.gui.live.Moment.Motion;
import org.borerfield.io.RunFailedException;
import org.borerfield.run.Course;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Source;
import org.borerfield.run.Study;
import org.jspecify.annotations.Nullable;

/** One run, and where it is heading. Lives on the simulation's thread. */
final class Playback implements AutoCloseable {
    private final Run run;
    final Outline outline;
    private Motion motion = Motion.PAUSED;
    private double goal;
    private double time;
    private String replicate = "";
    private String fault = "";
    private @Nullable Watch watch;

    Playback(int opening, int number, Setup setup, Run run) {
        this.run = run;
        if (run.field().isEmpty()) {
            // A checkpoint may lie between two replicates.
            run.step();
        }
        outline = Outline.of(opening, number, setup, run);
        time = Arrays.stream(course().times()).max().orElse(0);
        takeStock();
    }

    double time() {
        return time;
    }

    Motion motion() {
        return motion;
    }

    void move(Motion wanted) {
        if (motion != Motion.OVER && (wanted != Motion.FOLLOWING || (watch != null && watch.living()))) {
            motion = wanted;
        }
    }

    void hurryTo(double wanted) {
        goal = Math.min(wanted, outline.settings().duration());
        move(field().filter(field -> field.reached(goal)).isPresent() ? Motion.PAUSED : Motion.HURRYING);
    }

    /** On to the next whole unit of time, or the next output if that is sooner; some models take smaller steps. */
    void stepOnce() {
        double unit = Math.min(1, outline.settings().output().every());
        if (field().filter(field -> field.reached(outline.settings().duration()))
                .isPresent()) {
            advance();
        } else {
            hurryTo(unit * (Math.floor(time / unit + 1e-6) + 1));
        }
    }

    void advance() {
        double before = time;
        try {
            run.step();
        } catch (RuntimeException | OutOfMemoryError failure) {
            fault = Problems.describe(failure);
        }
        takeStock();
        if (time < before || field().isEmpty()) {
            watch = null;
        } else if (watch != null) {
            watch.afterStep();
        }
        if (motion == Motion.HURRYING) {
            hurryTo(goal);
        } else if (motion == Motion.FOLLOWING && (watch == null || !watch.living())) {
            motion = Motion.PAUSED;
        }
    }

    private void takeStock() {
        time = field().map(Field::time).orElse(time);
        if (run.over() || !fault.isEmpty()) {
            motion = Motion.OVER;
        } else if (time < outline.settings().duration()) {
            Study study = run.results().study();
            boolean alone = study.scenario().settings().replicates() == 1
                    && study.twins().evidence().withoutReleases().isEmpty();
            replicate = alone ? "" : run.stage();
        }
    }

    /** Empty if the last step was cut short, which leaves the field unfit to be looked at. */
    private Optional<Field> field() {
        return run.field().filter(any -> fault.isEmpty());
    }

    Run soundRun() {
        if (!fault.isEmpty()) {
            throw new RunFailedException("The run failed in the middle of a step, so it cannot be saved. Reset it.");
        }
        return run;
    }

    /** The changed scenario as far as this run has come, if that is on its way and is sure to be the same so far. */
    Optional<Run> branch(Setup changed, double until, int threads) {
        return field().isPresent()
                        && time <= until
                        && FieldWork.onlyAddsReleases(outline.setup().study(), changed.study(), time)
                ? run.branch(changed.watched(), threads)
                : Optional.empty();
    }

    void watch(Function<Field, Watch> choice) {
        watch = field().map(choice).orElse(null);
    }

    private Course course() {
        Results results = run.results();
        List<Course> courses =
                results.courses(results.courses(Source.CONTROL).isEmpty() ? Source.AGENTS : Source.CONTROL);
        return courses.get(courses.size() - 1);
    }

    Moment moment(Sight sight) {
        return new Moment(
                outline,
                time,
                motion,
                motion == Motion.HURRYING ? goal : time,
                replicate,
                fault.isEmpty() ? String.join(" ", run.results().stops()) : fault,
                motion == Motion.OVER ? run.results().cautions() : outline.cautions(),
                new Track(course(), outline.twins().series().size()),
                field().map(field -> View.of(field, sight)).orElse(null),
                watch == null ? null : watch.portrait());
    }

    @Override
    public void close() {
        run.close();
    }
}
