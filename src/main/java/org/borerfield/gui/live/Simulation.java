package org.borerfield.gui.live;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.borerfield.gui.live.Moment.Motion;
import org.borerfield.run.Checkpoint;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that touches a run. Orders may come from any thread and are carried out between steps, in turn. What
 * comes back is only ever a copy, so a slow step cannot freeze the window, nor a look change the run.
 */
public final class Simulation implements AutoCloseable {
    private static final long FRAME = TimeUnit.MILLISECONDS.toNanos(40);
    /** While it plays, stepping gets this many times as long as copying for the window. */
    private static final int WORK_TO_LOOK = 4;
    /** The fastest pace at which an insect is followed, in units of time a second. */
    private static final double FOLLOWING_PACE = 6;

    private static final String STARTING = "Solving the equations and laying out the field…";

    /** Hears of the run, through the executor that was given. */
    public interface Listener {
        void show(Moment moment);

        /** What the thread is busy with, apart from stepping; empty when that is done. */
        void busy(String task);

        void done(String news);

        void failed(String problem);
    }

    private final int threads;
    private final Executor courier;
    private final Listener listener;
    private final BlockingQueue<Runnable> orders = new LinkedBlockingQueue<>();
    private final AtomicInteger restarts = new AtomicInteger();
    private volatile boolean undelivered;
    private volatile boolean closed;

    private @Nullable Playback playback;
    private Sight sight = Sight.NOTHING;
    private double pace = Double.POSITIVE_INFINITY;
    private int runsBegun;
    private boolean changed;
    private long stepDue = System.nanoTime();
    private long lookDue = System.nanoTime();

    public Simulation(int threads, Executor courier, Listener listener) {
        this.threads = threads;
        this.courier = courier;
        this.listener = listener;
        Thread thread = new Thread(this::work, "borerfield-simulation");
        thread.setDaemon(true);
        thread.start();
    }

    /** Checks a scenario and starts it. Here and below, if the new run cannot start, the present one stays. */
    public void open(String name, Supplier<Document> scenario) {
        orders.add(() -> busyWith(STARTING, () -> begin(runsBegun + 1, new Setup(name, Study.of(scenario.get())), 0)));
    }

    /** Brings the open scenario, in a changed form, to a time: from the start, unless the change leaves the past alone. */
    public void restart(Document changed, double until) {
        int request = restarts.incrementAndGet();
        order(now -> {
            // A later request makes this one pointless.
            if (request == restarts.get()) {
                busyWith(STARTING, () -> {
                    Setup setup = new Setup(now.outline.setup().name(), Study.of(changed));
                    Run run = now.branch(setup, until, threads).orElseGet(() -> Run.start(setup.watched(), threads));
                    replace(new Playback(now.outline.opening(), ++runsBegun, setup, run))
                            .hurryTo(until);
                });
            }
        });
    }

    private void begin(int opening, Setup setup, double until) {
        replace(new Playback(opening, ++runsBegun, setup, Run.start(setup.watched(), threads)))
                .hurryTo(until);
    }

    public void takeUp(String name, Path checkpoint) {
        orders.add(() -> busyWith("Opening the checkpoint…", () -> {
            Run run = Checkpoint.open(checkpoint, threads);
            runsBegun++;
            replace(new Playback(
                    runsBegun, runsBegun, Setup.of(name, run.results().study()), run));
        }));
    }

    private Playback replace(Playback next) {
        Playback last = playback;
        playback = next;
        if (last != null) {
            last.close();
        }
        return next;
    }

    public void pause() {
        order(now -> now.move(Motion.PAUSED));
    }

    public void playOrPause() {
        order(now -> now.move(now.motion().moving() ? Motion.PAUSED : Motion.PLAYING));
    }

    public void step() {
        order(Playback::stepOnce);
    }

    /** Runs at full speed to a time; to an earlier one, by starting again. */
    public void runTo(double time) {
        order(now -> {
            if (time >= now.time() && now.motion() != Motion.OVER) {
                now.hurryTo(time);
            } else {
                busyWith(STARTING, () -> begin(now.outline.opening(), now.outline.setup(), time));
            }
        });
    }

    /** In units of the model's time a second; infinite for as fast as it can. */
    public void pace(double wanted) {
        orders.add(() -> {
            pace = wanted;
            stepDue = System.nanoTime();
        });
    }

    public void look(Sight wanted) {
        orders.add(() -> sight = wanted);
    }

    public void watchPlant(int x, int y) {
        order(now -> {
            if (x < now.outline.grid().width() && y < now.outline.grid().height()) {
                now.watch(field -> Watch.plant(field, x, y));
            }
        });
    }

    public void watchInsect(Sighting seen) {
        order(now -> now.watch(field -> Watch.insect(field, now.outline.twins(), seen)));
    }

    /** Plays slowly until the watched insect's end. */
    public void follow() {
        order(now -> now.move(Motion.FOLLOWING));
    }

    /** Does something between two steps, and passes on the news that it returns. */
    public void task(String task, Supplier<String> job) {
        orders.add(() -> busyWith(task, () -> {
            String news = job.get();
            courier.execute(() -> listener.done(news));
        }));
    }

    /** A {@link #task} that needs the run. */
    public void withRun(String task, Function<Run, String> job) {
        task(task, () -> job.apply(Objects.requireNonNull(playback).soundRun()));
    }

    private void order(Consumer<Playback> order) {
        orders.add(() -> Optional.ofNullable(playback).ifPresent(order));
    }

    private void busyWith(String task, Runnable job) {
        courier.execute(() -> listener.busy(task));
        try {
            job.run();
        } finally {
            courier.execute(() -> listener.busy(""));
        }
    }

    private void work() {
        try {
            while (!closed) {
                for (Runnable order = orders.poll(idleNanos(), TimeUnit.NANOSECONDS);
                        order != null;
                        order = orders.poll()) {
                    attempt(order);
                    changed = true;
                }
                Playback now = playback;
                if (now != null) {
                    attempt(() -> stepIfDue(now));
                    attempt(() -> showIfDue(now));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Optional.ofNullable(playback).ifPresent(Playback::close);
        }
    }

    private long idleNanos() {
        Playback now = playback;
        long idle = now != null && changed ? FRAME / 8 : Long.MAX_VALUE;
        if (now == null || !now.motion().moving()) {
            return idle;
        }
        return now.motion() == Motion.HURRYING ? 0 : Math.min(idle, stepDue - System.nanoTime());
    }

    private void stepIfDue(Playback now) {
        long began = System.nanoTime();
        Motion motion = now.motion();
        if (motion == Motion.HURRYING || (motion.moving() && began - stepDue >= 0)) {
            double before = now.time();
            changed = true;
            now.advance();
            double seconds = Math.max(0, now.time() - before)
                    / (motion == Motion.FOLLOWING ? Math.min(pace, FOLLOWING_PACE) : pace);
            // Time lost to a slow step is not made up in a rush.
            stepDue = motion == Motion.HURRYING ? began : Math.max(stepDue, began - FRAME) + (long) (1e9 * seconds);
        }
    }

    private void showIfDue(Playback now) {
        long began = System.nanoTime();
        if (changed && !undelivered && (!now.motion().moving() || began - lookDue >= 0)) {
            changed = false;
            Moment moment = now.moment(sight);
            lookDue = began + Math.max(FRAME, (1 + WORK_TO_LOOK) * (System.nanoTime() - began));
            // One at a time, so that a slow screen skips moments and does not queue them.
            undelivered = true;
            courier.execute(() -> {
                undelivered = false;
                listener.show(moment);
            });
        }
    }

    private void attempt(Runnable job) {
        try {
            job.run();
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            String problem = Problems.describe(failure);
            courier.execute(() -> listener.failed(problem));
        }
    }

    /** Ends the thread once it has carried out the orders so far, and then runs {@code after} on it. */
    public void close(Runnable after) {
        orders.add(() -> {
            closed = true;
            after.run();
        });
    }

    @Override
    public void close() {
        close(() -> {});
    }
}
