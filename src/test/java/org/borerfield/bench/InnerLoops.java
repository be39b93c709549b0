package org.borerfield.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.borerfield.Studies;
import org.borerfield.field.Field;
import org.borerfield.field.Kernel;
import org.borerfield.field.Workers;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops, on one thread: a day of about 100,000 crowding larvae here and in plain MASON, and a flight. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
    private final Kernel flight = Kernel.exponential(8);
    private Field field;
    private PlainMason plain;

    @Setup
    public void colonise() {
        Study study = Studies.of(
                Path.of("configs/bench/crowding.yaml"), "field.width=100", "field.height=100", "duration=100000");
        field = new Replicates(study).start(1, new Workers(1));
        plain = new PlainMason(100);
        plain.start();
    }

    @Benchmark
    public void crowdingDay() {
        field.step();
    }

    @Benchmark
    public void crowdingDayInPlainMason() {
        plain.schedule.step(plain);
    }

    @Benchmark
    public int thousandFlights() {
        int cell = 0;
        for (int i = 0; i < 1000; i++) {
            cell = flight.land(field.grid(), cell, field.chance());
        }
        return cell;
    }
}
