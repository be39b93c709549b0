package org.borerfield.experiment.plan;

import java.util.List;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** Which pest's economic threshold is sought, and at which ages of the crop. */
public record ThresholdKeys(
        @Key(help = "the pest; needed only if the scenario has several") @Nullable
        String pest,

        @Key(
                help = "ages of the crop; if absent, the middle of each stage and those of the published levels",
                unit = "days",
                min = 0,
                max = 365)
        List<Integer> ages,

        @Key(help = "injury levels from real trials, to set beside the simulated ones")
        List<InjuryLevel> published) {

    public record InjuryLevel(
            @Key(help = "who reported it") String trial,

            @Key(help = "the crop's age when it was infested", unit = "days", min = 0, max = 365)
            int age,

            @Key(
                    help = "the injury level; absent if no density did significant harm",
                    unit = "hatchlings put on a plant",
                    above = 0)
            @Nullable
            Double hatchlings) {}
}
