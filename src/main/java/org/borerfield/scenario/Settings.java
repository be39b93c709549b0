package org.borerfield.scenario;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.borerfield.io.Numbers;
import org.jspecify.annotations.Nullable;

/** The keys that every scenario has, whatever its model. */
public record Settings(
        @Key(help = "version of the scenario format", otherwise = "1", min = 1)
        int format,

        @Key(help = "the model to run") String model,

        @Key(help = "a line that says what the scenario is; heads the report") @Nullable
        String title,

        @Key(help = "length of the run", unit = "days, or the model's steps", above = 0, max = 1e7)
        double duration,

        @Key(help = "what is written") Output output,

        @Key(help = "seed of every random stream", otherwise = "1")
        long seed,

        @Key(help = "runs of the individuals, each with its own random stream", otherwise = "8", min = 1, max = 1000)
        int replicates,

        @Key(help = "the grid of plants") Plot field,
        @Key(help = "how the individuals are run") Agents agents,
        @Key(help = "how differential equations are solved") Solver solver,

        @Key(help = "how individuals and equations are compared")
        Comparison comparison,

        @Key(help = "a scout's sample of the field") @Nullable
        Scouting scouting) {
    static final int FORMAT = 1;
    private static final int MAX_OUTPUTS = 10_000_000;

    public Settings {
        if (duration / output.every() > MAX_OUTPUTS) {
            throw new BadKeyException(
                    "output.every", "gives more than " + Numbers.brief(MAX_OUTPUTS) + " output times; raise it");
        }
    }

    public record Output(
            @Key(
                    help = "time between rows of densities.csv",
                    unit = "days, or the model's steps",
                    otherwise = "1",
                    above = 0)
            double every,

            @Key(help = "also write the maps as ESRI ASCII grids", otherwise = "false")
            boolean grids) {}

    public record Plot(
            @Key(help = "cells from west to east; chosen for you if absent", unit = "cells", min = 1, max = 20_000)
            @Nullable
            Integer width,

            @Key(help = "cells from north to south; chosen for you if absent", unit = "cells", min = 1, max = 20_000)
            @Nullable
            Integer height,

            @Key(
                    help =
                            "side of a cell. In life-cycle it holds all the plants that grow on that ground, elsewhere one",
                    unit = "m",
                    otherwise = "1",
                    min = 0.01,
                    max = 1e5)
            double cellSize,

            @Key(help = "what happens to insects at the edge", otherwise = "wrap")
            Edges edges) {
        /** The width; if only the height is given the field is square, and if neither is, {@code usual} a side. */
        public int widthOr(int usual) {
            return width != null ? width : height != null ? height : usual;
        }

        public int heightOr(int usual) {
            return height != null ? height : widthOr(usual);
        }

        /** The size keys that were left open, with the values chosen. */
        public Map<String, String> chosen(int chosenWidth, int chosenHeight) {
            Map<String, String> chosen = new LinkedHashMap<>();
            if (width == null) {
                chosen.put("field.width", String.valueOf(chosenWidth));
            }
            if (height == null) {
                chosen.put("field.height", String.valueOf(chosenHeight));
            }
            return chosen;
        }
    }

    public record Agents(
            @Key(help = "how much space matters", otherwise = "spatial")
            Mixing mixing,

            @Key(
                    help = "most individuals alive at once; a run that passes it stops",
                    unit = "individuals",
                    otherwise = "20000000",
                    min = 1,
                    max = 1e9)
            int limit,

            @Key(help = "keys changed for the individuals alone, to test the comparison")
            Changes set,

            @Key(help = "longest time step; chosen for you if absent", unit = "days", above = 0) @Nullable
            Double step,

            @Key(help = "how rates become chances in a step: midpoint (the default), or euler for plain rate × step")
            @Nullable
            Scheme scheme,

            @Key(
                    help =
                            "individuals on a plant at a density of 1; chosen for you where the model's unit leaves it open",
                    unit = "individuals",
                    above = 0,
                    max = 1e9)
            @Nullable
            Double perUnit,

            @Key(
                    help = "births and deaths added in equal measure, which the equations cannot see; 0 if absent",
                    unit = "per day, or the model's unit of time",
                    min = 0,
                    max = 1000)
            @Nullable
            Double turnover,

            @Key(
                    help = "rate at which an individual moves; 0.1, assumed, if absent",
                    unit = "per day, or the model's unit of time",
                    min = 0,
                    max = 1000)
            @Nullable
            Double moveRate,

            @Key(
                    help = "mean distance of a move or a birth; if absent, one of the nine nearest cells",
                    unit = "m",
                    above = 0,
                    max = 1e6)
            @Nullable
            Double dispersal) {
        public enum Scheme {
            MIDPOINT,
            EULER
        }
    }

    public record Solver(
            @Key(help = "adaptive steps, or classical Runge-Kutta or Euler at a fixed step", otherwise = "adaptive")
            Method method,

            @Key(help = "the fixed step of rk4 and euler", unit = "days", above = 0) @Nullable
            Double step) {
        public enum Method {
            ADAPTIVE,
            RK4,
            EULER
        }

        public Solver {
            if ((method == Method.ADAPTIVE) != (step == null)) {
                throw new BadKeyException(
                        "step",
                        step == null
                                ? "is missing. rk4 and euler need a step, such as 0.1."
                                : "is for fixed-step methods. Remove it, or set solver.method to rk4 or euler.");
            }
        }
    }

    public record Comparison(
            @Key(
                    help = "largest gap that still counts as agreement",
                    unit = "share of the equations' density",
                    otherwise = "0.05",
                    above = 0,
                    max = 1)
            double tolerance) {}

    /** The number of output times: 0, each multiple of {@code output.every}, and the end. */
    public int outputs() {
        return 1 + Math.max(1, (int) Math.ceil(duration / output.every() - 1e-9));
    }

    public double outputTime(int index) {
        if (index >= outputs() - 1) {
            return duration;
        }
        double every = output.every();
        // Decimal arithmetic, so that three steps of 0.1 are 0.3.
        return every == Math.rint(every)
                ? index * every
                : BigDecimal.valueOf(every).multiply(BigDecimal.valueOf(index)).doubleValue();
    }
}
