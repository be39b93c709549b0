package org.borerfield.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import org.borerfield.Studies;
import org.borerfield.io.Json;
import org.borerfield.run.Results;
import org.borerfield.run.Run;

/** Runs a scenario with any {@code --set} values, and prints its work and the most live heap that twenty full collections left. */
public final class HeapProbe {
    private HeapProbe() {}

    private static long live() {
        ManagementFactory.getMemoryMXBean().gc();
        // As the collection left it: the usage a moment later includes each thread's fresh allocation buffer.
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(pool -> pool.getCollectionUsage())
                .filter(usage -> usage != null)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }

    public static void main(String[] args) {
        long most = 0;
        try (Run run = Run.start(Studies.of(Path.of(args[0]), Arrays.copyOfRange(args, 1, args.length)), 2)) {
            double colonising = run.results().simulationSeconds();
            for (int look = 1; look <= 20; look++) {
                while (run.progress() < look / 20.0) {
                    run.step();
                }
                most = Math.max(most, live());
            }
            Results results = run.results();
            System.out.println(Json.write(Json.object(
                    "heap",
                    most,
                    "agent_steps",
                    results.agentSteps(),
                    "simulation_seconds",
                    results.simulationSeconds() - colonising,
                    "colonising_seconds",
                    colonising)));
        }
    }
}
