package org.example.allee;

import java.nio.file.Path;
import org.borerfield.field.Field;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.run.Verdict;

/** Loads a scenario, changes it, watches each step, and reads the results. */
public final class Watch {
    private Watch() {}

    public static void main(String[] args) {
        Study study = Study.load(Path.of(args[0])).with("replicates", 4).with("agents.mixing", "well-mixed");
        long most = 0;
        try (Run run = Run.start(study, 2)) {
            while (run.step()) {
                most = Math.max(most, run.field().map(Field::insects).orElse(0L));
            }
            System.out.println("At most " + most + " insects");
            for (Verdict verdict : run.results().verdicts()) {
                System.out.println(verdict.population() + ": " + verdict.outcome());
            }
        }
    }
}
