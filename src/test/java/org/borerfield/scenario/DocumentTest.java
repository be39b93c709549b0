package org.borerfield.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.borerfield.io.BadInputException;
import org.borerfield.run.Study;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    @TempDir
    Path folder;

    record Wasp(
            @Key(help = "eggs", unit = "eggs", min = 1, max = 500)
            int eggLoad,

            @Key(help = "share", otherwise = "0.5", min = 0, max = 1)
            double share) {}

    record Keys(
            @Key(help = "wasps") Map<String, Wasp> wasps,
            @Key(help = "a name") @Nullable String name,
            @Key(help = "a file") @Nullable Path file,
            @Key(help = "a day") @Nullable LocalDate day,
            @Key(help = "edges", otherwise = "wrap") Edges edges) {}

    private Document load(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Document.load(Files.writeString(folder.resolve(name), text));
    }

    @Test
    void aGroupThatWasBoundBeforeIsCheckedAgainOnceItChanges() throws IOException {
        Document document = load("a.yaml", "wasps: {one: {egg_load: 40}, two: {egg_load: 50}}");
        Keys first = document.bind(Keys.class);
        Keys changed = document.with("wasps.two.egg_load", "60").bind(Keys.class);
        assertThat(changed.wasps()).isEqualTo(Map.of("one", new Wasp(40, 0.5), "two", new Wasp(60, 0.5)));
        assertThat(changed.wasps().get("one")).isSameAs(first.wasps().get("one"));
        Document wrong = document.with("wasps.two.egs", "1");
        for (int time = 0; time < 2; time++) {
            assertThatThrownBy(() -> wrong.bind(Keys.class)).hasMessageContaining("wasps.two.egs: unknown key");
        }
        assertThat(document.bind(Keys.class)).isEqualTo(first);

        Document coast = Document.load(Path.of("configs/kenya-coast.yaml"));
        assertThat(Study.bind(coast).parameters()).isEqualTo(Study.bind(coast).parameters());
    }

    @Test
    void aFileStatesOnlyWhatItChanges() throws IOException {
        load("base/a.yaml", "wasps: {x: {egg_load: 10, share: 0.1}, y: {egg_load: 5}}\nfile: rain.csv\n");
        Keys keys = load("b.yaml", "extends: base/a.yaml\nwasps: {x: {egg_load: 20}, y: null}\n")
                .bind(Keys.class);
        assertThat(keys.wasps()).isEqualTo(Map.of("x", new Wasp(20, 0.1)));
        assertThat(keys.file()).isEqualTo(folder.resolve("base/rain.csv"));
    }

    @Test
    void aPathGivenWithSetStartsFromTheWorkingFolder() throws IOException {
        assertThat(load("a.yaml", "file: a.csv")
                        .with("file=b.csv")
                        .bind(Keys.class)
                        .file())
                .isEqualTo(Path.of("b.csv"));
    }

    @Test
    void jsonAndAliasesAreRead() throws IOException {
        assertThat(load("a.json", "{\n\t\"wasps\": {\"x\": {\"egg_load\": 1e2}}}")
                        .bind(Keys.class)
                        .wasps()
                        .get("x")
                        .eggLoad())
                .isEqualTo(100);
        assertThat(load("a.yaml", "wasps:\n  x: &w {egg_load: 7, share: 0}\n  y: {<<: *w, share: 1}\n")
                        .bind(Keys.class)
                        .wasps()
                        .get("y"))
                .isEqualTo(new Wasp(7, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wasps:~  x:~    eggload: 3                | line 3: wasps.x.eggload: unknown key. Did you mean 'egg_load'?
            name: a~wasps: {x: {egg_load: 900}}       | line 2: wasps.x.egg_load: must be a whole number from 1 to 500, but is '900'
            wasps: {x: {egg_load: 2.5}}               | must be a whole number
            wasps: {x: {egg_load: 2, share: .nan}}    | must be a number from 0 to 1
            wasps: {x: {egg_load: 2, share: 0,5}}     | decimal point
            wasps:~  x: {share: 1}                    | line 2: wasps.x.egg_load: is missing
            wasps: [1]                                | but is a list
            day: 31/12/1993                           | year-month-day
            day: 1993-02-29                           | year-month-day
            edges: warp                               | Did you mean 'wrap'?
            name: a~name: b                           | line 2: name: given twice
            name: a~wasps: {x: [~day: 3               | not valid YAML
            name: a~---~name: b                       | a second document
            name: *nowhere                            | names no earlier
            extends: a.yaml                           | leads in a circle
            extends: gone.yaml                        | there is no file
            just words                                | holds no keys
            """)
    void badInputNamesTheFileTheLineAndTheFix(String text, String message) {
        assertThatThrownBy(() -> load("a.yaml", text.replace('~', '\n')).bind(Keys.class))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.yaml, line", message);
    }

    @Test
    @Timeout(60)
    void anAliasBombIsRefused() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int level = 1; level < 12; level++) {
            bomb.append("a")
                    .append(level)
                    .append(": &a")
                    .append(level)
                    .append(" [")
                    .append(("*a" + (level - 1) + ", ").repeat(9))
                    .append("]\n");
        }
        assertThatThrownBy(() -> load("a.yaml", bomb.toString())).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> load("a.yaml", "a: " + "[".repeat(5000))).isInstanceOf(BadInputException.class);
    }

    @Test
    void aSourceStaysWithItsValueAndGoesWhenTheValueChanges() {
        Scenario scenario = org.borerfield.Studies.coast("parameters.borers.partellus.moth.life=8")
                .scenario();
        Scenario again = Study.of(Document.parse(scenario.resolved().yaml(), Path.of("again.yaml")))
                .scenario();
        Map<String, String> sources =
                again.parameters().stream().collect(Collectors.toMap(Parameter::key, Parameter::source));
        assertThat(sources)
                .containsEntry("parameters.borers.partellus.moth.eggs", "Karuku 2002, 3.1")
                .containsEntry("parameters.borers.partellus.moth.life", "");
        assertThat(again.resolved().yaml()).isEqualTo(scenario.resolved().yaml());
    }

    @Property(seed = "1")
    void anyTextSurvivesBeingWrittenAndRead(@ForAll @StringLength(max = 30) String text) {
        Place place = Place.outsideFiles("test");
        String yaml = TreeWriter.yaml(new Node.Keys(Map.of("name", new Node.Value(text, "", place)), place));
        assertThat(Document.parse(yaml, Path.of("a.yaml")).bind(Keys.class).name())
                .isEqualTo(text);
    }

    @Property(seed = "1", tries = 500)
    void aDamagedFileGivesKeysOrAClearError(
            @ForAll @IntRange(max = 70) int at,
            @ForAll
                    @net.jqwik.api.constraints.Chars({
                        '{', '}', '[', ':', ',', '&', '*', '!', '"', '\t', '\n', '-', '?', '\0', '|', '9', '<', '%'
                    })
                    @StringLength(max = 4)
                    String damage) {
        String sound = "wasps:\n  x: {egg_load: 10, share: {value: 0.1, source: a}}\nday: 1993-04-01\nfile: a\n";
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(
                () -> Document.parse(sound.substring(0, at) + damage + sound.substring(at + 1), Path.of("a.yaml"))
                        .bind(Keys.class));
        assertThat(Stream.ofNullable(thrown))
                .allSatisfy(error ->
                        assertThat(error).isInstanceOf(BadInputException.class).hasMessageStartingWith("a.yaml, line"));
    }

    @Test
    void aKeySetBesideAPlainValueKeepsThatValue() {
        Scenario scenario = org.borerfield.Studies.reference("logistic", "parameters.rate.noise=0.2")
                .scenario();
        assertThat(scenario.resolved().get("parameters.rate.mean")).contains("0.019");
        assertThat(scenario.resolved().get("parameters.rate.noise")).contains("0.2");
    }
}
