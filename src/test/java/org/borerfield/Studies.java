package org.borerfield;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;

/** Small scenarios for tests, made from the bundled ones. */
public final class Studies {
    private Studies() {}

    public static Study of(Path file, String... assignments) {
        Document document = Document.load(file).withAll(List.of(assignments));
        return Study.of(document);
    }

    public static Study reference(String name, String... assignments) {
        return of(Path.of("src/test/resources/reference", name + ".yaml"), assignments);
    }

    /** The coast on a small field for a short time, with no control. */
    public static Study coast(String... assignments) {
        Stream<String> small = Stream.of(
                "field.width=36",
                "field.height=36",
                "landscape.size=4",
                "duration=200",
                "replicates=2",
                "evidence.without_releases=false",
                "management.releases.0.date=1992-05-01");
        return of(
                Path.of("configs/kenya-coast.yaml"),
                Stream.concat(small, Stream.of(assignments)).toArray(String[]::new));
    }

    /** Every output of a finished run, as text. */
    public static List<String> rows(Run run) {
        run.finish();
        List<String> rows = new ArrayList<>();
        run.rows((source, replicate, time, densities) ->
                rows.add(source + " " + replicate + " " + time + " " + Arrays.toString(densities)));
        return rows;
    }
}
