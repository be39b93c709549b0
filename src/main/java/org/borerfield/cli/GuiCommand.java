package org.borerfield.cli;

import java.util.concurrent.Callable;
import org.borerfield.gui.Launcher;
import org.borerfield.io.BadInputException;
import org.borerfield.io.RunFailedException;
import org.borerfield.run.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "gui",
        description = "Watch, question and steer a run in a window. SCENARIO may also be a checkpoint;"
                + " without one, a gallery opens.",
        footer = "%nExample:%n  borerfield gui configs/kenya-coast.yaml")
final class GuiCommand implements Callable<Integer> {
    @ArgGroup(exclusive = false)
    @Nullable
    ScenarioOptions scenario;

    @Mixin
    ThreadOptions threads;

    @Override
    public Integer call() throws InterruptedException {
        int count = threads.count();
        if (!Launcher.hasDisplay()) {
            throw new RunFailedException(
                    "there is no display to open a window on; 'borerfield run SCENARIO' needs none, and writes a report.");
        } else if (scenario == null) {
            Launcher.gallery(count);
        } else if (!Launcher.isCheckpoint(scenario.file)) {
            Launcher.scenario(scenario.name(), Study.of(scenario.document()), count);
        } else if (scenario.seed == null && scenario.assignments.isEmpty()) {
            Launcher.checkpoint(scenario.file, count);
        } else {
            throw new BadInputException(
                    scenario.file + ": a checkpoint goes on as it was; leave out --set and --seed.");
        }
        return 0;
    }
}
