package org.borerfield.models.lifecycle.keys;

import java.util.Map;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** One stage of a life cycle, with the processes that act in it. */
public record StageKeys(
        @Key(help = "what it is; eggs lie in masses, and larvae feed unless they are dormant or hunt")
        LifeForm form,

        @Key(help = "where it lives, which decides what reaches it")
        Microhabitat lives,

        @Key(
                help = "whether it is in diapause, so that it does not feed, and enemies and sprays pass it over",
                otherwise = "false")
        boolean dormant,

        @Key(
                help = "its speed; the last stage dies of old age when this is complete",
                unit = "share of the stage per day",
                min = 0)
        @Nullable
        Curve development,

        @Key(
                help = "spread of its length; the species' if absent",
                unit = "coefficient of variation",
                min = 0,
                max = 0.4)
        @Nullable
        Double variation,

        @Key(help = "the stage that development leads to; the following one if absent, and none after an adult")
        @Nullable
        String next,

        @Key(help = "other stages that it may pass to, by name, as in diapause")
        Map<String, Switch> switches,

        @Key(help = "natural deaths", unit = "share per day", otherwise = "0", min = 0, max = 1)
        Curve mortality,

        @Key(help = "further deaths on particular hosts", unit = "share per day", min = 0, max = 1)
        Map<String, Double> mortalityOn,

        @Key(help = "deaths from heat and cold; the species' if absent", unit = "share per day", min = 0, max = 1)
        @Nullable
        Curve temperatureMortality,

        @Key(
                help = "for a larva, the food it eats in this stage, which also ranks it among cannibals",
                unit = "relative to its other stages",
                otherwise = "1",
                above = 0)
        double size,

        @Key(
                help = "rate at which it eats each larva of its species on its plant that is no larger",
                unit = "per day",
                min = 0,
                max = 100)
        @Nullable
        Curve cannibalism,

        @Key(help = "those that crawl to a neighbouring plant", unit = "share per day", min = 0, max = 1) @Nullable
        Curve wandering,

        @Key(help = "for eggs, what befalls the hatchlings") @Nullable
        Hatching hatching,

        @Key(help = "its search for a plant: once a day, or anew for each egg mass") @Nullable
        Flight flight,

        @Key(help = "the eggs that its females lay on plants") @Nullable
        Laying laying,

        @Key(help = "its attacks on other insects") @Nullable
        AttackKeys attack) {

    public StageKeys {
        Curve.requireShare(mortality, "mortality");
        Curve.requireShare(temperatureMortality, "temperature_mortality");
        Curve.requireShare(wandering, "wandering");
    }

    public enum LifeForm {
        EGG,
        LARVA,
        PUPA,
        ADULT
    }

    public enum Microhabitat {
        /** Dies when the plant is no longer green. */
        LEAF,
        /** Lives on in dry stems and stubble. */
        STEM,
        /** Out of the reach of harvest. */
        SOIL,
        AIR,
        /** Inside another insect, whose risks it shares. */
        HOST
    }

    public record Switch(
            @Key(help = "those that pass while the condition holds", unit = "share per day", min = 0)
            Curve rate,

            @Key(help = "the condition: a drying stem, a mature one, or wet weather", otherwise = "always")
            Cue when,

            @Key(help = "for wet, the rain that is needed; calendar.dry_below if absent", unit = "mm", min = 0)
            @Nullable
            Double rain,

            @Key(
                    help = "for wet, the time over which that rain is summed; 30 if absent",
                    unit = "days",
                    min = 1,
                    max = 365)
            @Nullable
            Integer rainDays) {
        public Switch {
            if (when != Cue.WET && (rain != null || rainDays != null)) {
                throw new BadKeyException(rain != null ? "rain" : "rain_days", "goes with 'when: wet'");
            }
        }
    }

    public enum Cue {
        ALWAYS,
        DRYING,
        MATURE,
        WET
    }

    public record Hatching(
            @Key(
                    help = "hatchlings that escape predators and weather",
                    unit = "share",
                    otherwise = "1",
                    min = 0,
                    max = 1)
            double survival,

            @Key(help = "hatchlings that balloon to another plant", unit = "share", otherwise = "0", min = 0, max = 1)
            double ballooning,

            @Key(help = "mean distance they balloon", unit = "m", otherwise = "1", above = 0, max = 1e4)
            double distance) {
        public static final Hatching IN_PLACE = new Hatching(1, 0, 1);
    }

    public record Laying(
            @Key(
                    help = "eggs of a female that lives through all her laying nights",
                    unit = "eggs",
                    min = 0,
                    max = 10_000)
            Curve eggs,

            @Key(help = "females among those that enter the stage", unit = "share", otherwise = "0.5", min = 0, max = 1)
            double females,

            @Key(help = "nights on which she lays, from the first of the stage", unit = "nights", min = 1, max = 100)
            int nights,

            @Key(help = "egg masses she lays in a night", unit = "masses", otherwise = "1", min = 1, max = 100)
            int massesPerNight) {
        public int masses() {
            return nights * massesPerNight;
        }
    }

    /** Whether it eats the plant, and so crowds, does damage, and counts toward its population's density. */
    public boolean feeds() {
        return form == LifeForm.LARVA
                && !dormant
                && attack == null
                && lives != Microhabitat.HOST
                && lives != Microhabitat.AIR;
    }
}
