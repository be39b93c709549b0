package org.borerfield.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.Studies;
import org.borerfield.models.Individuals;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;

/** A field as MASON's own tools drive it. */
class MasonTest {
    static Stream<Named<Study>> models() {
        Stream<Study> references = Stream.of(
                        "exponential",
                        "geometric",
                        "host-competition",
                        "host-parasitoid-stable",
                        "logistic",
                        "lotka-volterra",
                        "plant-disease",
                        "predator-prey",
                        "resource-competition-25c",
                        "ricker")
                .map(name -> Studies.reference(name, "field.width=12", "duration=6", "output.every=1"));
        return Stream.concat(references, Stream.of(Studies.coast("field.width=35", "field.height=35", "duration=130")))
                .map(study -> Named.of(study.model().name(), study));
    }

    private static Field field(Study study) {
        return new Replicates(study).start(1, new Workers(1));
    }

    private static byte[] state(Field field) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        field.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static byte[] toEnd(Field field) throws IOException {
        while (!field.schedule.scheduleComplete()) {
            field.schedule.step(field);
        }
        return state(field);
    }

    static Field throughCheckpoint(Field field) throws IOException, ClassNotFoundException {
        return read(written(field));
    }

    private static byte[] written(Field field) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        field.writeToCheckpoint(bytes);
        return bytes.toByteArray();
    }

    private static Field read(byte[] checkpoint) throws IOException, ClassNotFoundException {
        return (Field) SimState.readFromCheckpoint(new ByteArrayInputStream(checkpoint));
    }

    /** A user's agent, which remembers what it saw, draws from MASON's generator and adds insects. */
    private static final class Visitor implements Steppable {
        private static final long serialVersionUID = 1L;

        final List<String> notes = new ArrayList<>();
        final boolean introduces;
        final Kind kind;

        Visitor(Field field, boolean introduces) {
            this.introduces = introduces;
            kind = field.ecology().roster().kinds().get(0);
            field.schedule.scheduleRepeating(this, Field.AFTER_STEP, 1);
            field.attachments().put("visitor", this);
        }

        @Override
        public void step(SimState state) {
            Field field = (Field) state;
            int x = field.random.nextInt(field.grid().width());
            notes.add(field.time() + " " + field.insects() + " " + x);
            if (introduces) {
                field.introduce(kind, field.grid().cell(x, 0));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void stopThenPlayRepeatsTheRun(Study study) throws IOException {
        Field field = field(study);
        byte[] beginning = state(field);
        Visitor first = new Visitor(field, false);
        byte[] end = toEnd(field);
        assertThat(end).isNotEqualTo(beginning);

        field.finish();
        field.start();
        field.step();
        field.start();
        assertThat(state(field)).isEqualTo(beginning);
        Visitor second = new Visitor(field, false);
        assertThat(toEnd(field)).isEqualTo(end);
        assertThat(second.notes).isEqualTo(first.notes);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theSeedIsTakenWholeAtTheNextStart(Study study) throws IOException {
        Field field = field(study);
        long own = field.seed();
        long other = own + (1L << 40);
        field.setSeed(other);
        assertThat(field.seed()).isEqualTo(other);
        byte[] underWay = toEnd(field);
        assertThat(underWay).isEqualTo(toEnd(field(study)));

        field.start();
        assertThat(toEnd(field)).isNotEqualTo(underWay).isEqualTo(toEnd(field(study.with("seed", other))));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theScheduleEndsAtTheDuration(Study study) throws IOException, ClassNotFoundException {
        double duration = study.scenario().settings().duration();
        Field field = field(study);
        Visitor visitor = new Visitor(field, false);
        byte[] end = toEnd(field);
        assertThat(field.time()).isEqualTo(duration);
        assertThat(visitor.notes).last().asString().startsWith(duration + " ");

        Field restored = field(study);
        restored.restore(new DataInputStream(new ByteArrayInputStream(end)));
        for (Field ended : List.of(field, throughCheckpoint(field), restored)) {
            ended.step();
            assertThat(ended.schedule.step(ended)).isFalse();
            assertThat(ended.schedule.getTime()).isEqualTo(Schedule.AFTER_SIMULATION);
            assertThat(state(ended)).isEqualTo(end);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aCheckpointGoesOnWithTheSameBytesAndTheUsersAgent(Study study) throws IOException, ClassNotFoundException {
        Field field = field(study);
        byte[] beginning = state(field);
        Visitor visitor = new Visitor(field, true);
        while (!field.reached(0.6 * study.scenario().settings().duration())) {
            field.step();
        }
        Field copy = throughCheckpoint(field);
        assertThat(copy.schedule.getSteps()).isEqualTo(field.schedule.getSteps());

        try (Workers workers = new Workers(2)) {
            copy.setWorkers(workers);
            assertThat(toEnd(copy)).isEqualTo(toEnd(field));
            assertThat(((Visitor) copy.attachments().get("visitor")).notes)
                    .isNotSameAs(visitor.notes)
                    .isEqualTo(visitor.notes);
            copy.start();
            assertThat(state(copy)).isEqualTo(beginning);
        }
    }

    @Test
    void aFieldGivenOneEcologyRestartsToo() throws IOException {
        Study study = Studies.reference(
                "resource-competition-25c", "field.width=12", "duration=6", "agents.mixing=well-mixed");
        Individuals individuals = study.twins().individuals();
        Field field = new Field(individuals.grid(), individuals.ecology(), 1, 1, 10_000_000, new Workers(1));
        List<byte[]> ends = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            field.start();
            while (!field.reached(study.scenario().settings().duration())) {
                field.step();
            }
            ends.add(state(field));
        }
        assertThat(ends.get(1)).isEqualTo(ends.get(0));
        assertThatThrownBy(() -> written(field)).hasMessageContaining("Replicates.start");
    }

    @Test
    void anEcologyThatCannotForgetIsNotRestarted() {
        Individuals individuals =
                Studies.reference("logistic", "field.width=4").twins().individuals();
        Ecology real = individuals.ecology();
        int[] saves = {0};
        Ecology remembering = (Ecology) Proxy.newProxyInstance(
                Ecology.class.getClassLoader(), new Class<?>[] {Ecology.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(real, arguments);
                    if (method.getName().equals("save")) {
                        ((DataOutputStream) arguments[0]).writeInt(saves[0]++);
                    }
                    return result;
                });
        Field field = new Field(individuals.grid(), remembering, 1, 1, 10_000_000, new Workers(1));
        field.start();
        assertThatThrownBy(field::start).hasMessageContaining("cannot start again");
    }

    @Test
    void aCheckpointNamesAnInputThatHasChanged(@TempDir Path folder) throws IOException {
        Path weather = Files.copy(Path.of("examples/my-farm/weather.csv"), folder.resolve("weather.csv"));
        byte[] checkpoint =
                written(field(Studies.of(Path.of("examples/my-farm/farm.yaml"), "weather.file=" + weather)));
        Files.writeString(weather, "\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> read(checkpoint))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("weather.csv has changed");
    }
}
