package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.borerfield.run.Study;
import org.borerfield.scenario.KeyReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PublishingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "kenya-coast, 'Karuku 2002, 3.1'",
        "host-parasitoid, gamma variate",
        "resource-competition, really eaten"
    })
    void describeWritesTheSevenPartsOfTheProtocol(String scenario, String particular) throws IOException {
        assertThat(Cli.run("describe", "configs/" + scenario + ".yaml", "--out", folder)
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(
                        "1. Purpose",
                        "2. Entities",
                        "3. Process",
                        "4. Design concepts",
                        "5. Initialisation",
                        "6. Input data",
                        "7. Submodels",
                        particular);
        assertThat(Files.readString(folder.resolve("parameters.csv")))
                .startsWith("key,value,unit,meaning,source,low,high\n")
                .contains("\nfield.width,");
    }

    @Test
    void chartsCanBeSavedAsSvg() throws Exception {
        assertThat(Cli.run("solve", "configs/logistic.yaml", "--svg", "--out", folder)
                        .status())
                .isZero();
        DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        assertThat(parser.newDocumentBuilder()
                        .parse(folder.resolve("density-population.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("Time (days)");
    }

    @Test
    void theSchemaKnowsEachModelsKeysAndBounds() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(Cli.run("schema").out());
        assertThat(schema.at("/properties/replicates/anyOf/0/maximum").asInt()).isEqualTo(1000);
        assertThat(schema.at("/definitions/ricker/properties/parameters/anyOf/0/properties")
                        .fieldNames())
                .toIterable()
                .containsExactly("alpha", "beta", "source");
    }

    @Test
    void theKeyReferenceIsCurrent() throws IOException {
        Map<String, Class<? extends Record>> models = new TreeMap<>(Study.keysByModel());
        models.remove("faulty");
        assertThat(Files.readString(Path.of("docs/keys.md")))
                .as("run: ./borerfield schema --markdown > docs/keys.md")
                .isEqualTo(KeyReference.of(models));
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().flatMap(PublishingTest::withSubcommands));
    }

    @Test
    void everyHelpEndsWithAnExample() {
        assertThat(withSubcommands(Main.commandLine(name -> true)))
                .hasSizeGreaterThan(10)
                .allSatisfy(command -> assertThat(command.getUsageMessage())
                        .as(command.getCommandName())
                        .containsPattern("Examples?:\\R\\s+.*borerfield"));
        assertThat(Cli.run("completion").out()).contains("--checkpoint-every", "complete -F");
    }

    @Test
    void aScoutsTableFeedsStatsAndChangesNothing() throws IOException {
        List<Object> run = List.of(
                "run",
                "configs/kenya-coast.yaml",
                "--no-charts",
                "--replicates",
                1,
                "--set",
                "duration=170",
                "--set",
                "field={width: 60}",
                "--set",
                "landscape.size=6",
                "--set");
        Cli.run(Stream.concat(run.stream(), Stream.of("scouting=null", "--out", folder.resolve("unseen")))
                .toArray());
        Cli.run(Stream.concat(
                        run.stream(),
                        Stream.of(
                                "scouting={date: 1992-06-15, method: quadrats, size: 3, units: 40, detection: 0.8}",
                                "--out",
                                folder.resolve("seen")))
                .toArray());
        assertThat(folder.resolve("seen/densities.csv"))
                .hasSameTextualContentAs(folder.resolve("unseen/densities.csv"));
        assertThat(Files.readAllLines(folder.resolve("seen/scouting.csv"))).hasSize(1 + 40 * 9 * 4);
        assertThat(Files.readString(folder.resolve("seen/report.html")))
                .contains("1992-06-15", "Wrong calls", "Aggregation over all 14,400 plants");
        Cli stats = Cli.run(
                "stats", "dispersion", folder.resolve("seen/scouting.csv"), "--column", "count", "--by", "species");
        assertThat(stats.status()).isZero();
        assertThat(stats.out()).contains("partellus");
    }
}
