package org.borerfield.models.lifecycle.habitat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.borerfield.models.lifecycle.biology.Attack;
import org.borerfield.models.lifecycle.biology.Need;
import org.borerfield.models.lifecycle.biology.Species;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.keys.Curve;
import org.borerfield.models.lifecycle.keys.Management;
import org.borerfield.models.lifecycle.keys.SpeciesKeys;
import org.borerfield.models.lifecycle.keys.StageKeys;
import org.borerfield.models.lifecycle.keys.StageKeys.Microhabitat;
import org.jspecify.annotations.Nullable;

/** What holds today for every insect of one stage. Arrays go by habitat, and end with bare ground. */
public final class StageRates {
    /** Constant deaths of dormant stages are charged once a week, so that on most days they cost nothing. */
    private static final int DORMANT_DAYS = 7;

    /** The share of the stage that the day completes. */
    public final double[] development;
    /** The chance of outliving the farmer's work. */
    public final double[] farm;
    /** The chance of outliving that, heat and cold, and natural causes. Other insects are apart. */
    public final double[] survival;
    /** By switch: the chance of taking it. */
    public final double[][] switching;
    /** The chance that a hatchling which reaches a plant settles there in this stage. */
    public final double[] settling;
    /** The chance that a ballooning hatchling escapes the intercrop. */
    public final double[] pastIntercrop;
    /** The chance that a plant holds a female that is not hunting. */
    public final double[] acceptance;
    /** The chance that a place, sensed from the air, is flown to. */
    public final double[] lure;
    /** The injury that one larva adds to its plant, and the chance that it strikes the growing point. */
    public final double[] injury;

    public final double[] deadHeart;

    private final Stage stage;
    private final Site site;
    private final SpeciesKeys.@Nullable OnHost[] on;
    private final double[] hostSurvival;
    private final double[] speed;
    private final double[] relativeLure;
    private final double[] pastRepellent;
    private final boolean[] green;
    private final double harm;
    private final List<Stage.Transition> switches;

    private double climate = 1;
    private double eggsPerMass;
    private double search;
    private double wandering;
    private double crowding;
    private double cannibalism;
    private boolean idle;

    StageRates(Stage stage, Site site) {
        this.stage = stage;
        this.site = site;
        int slots = site.slots();
        switches = stage.switches();
        development = new double[slots];
        farm = new double[slots];
        survival = new double[slots];
        switching = new double[switches.size()][slots];
        settling = new double[slots];
        pastIntercrop = new double[slots];
        acceptance = new double[slots];
        lure = new double[slots];
        injury = new double[slots];
        deadHeart = new double[slots];
        green = new boolean[slots];
        on = new SpeciesKeys.OnHost[slots];
        hostSurvival = new double[slots];
        speed = new double[slots];
        relativeLure = new double[slots];
        pastRepellent = new double[slots];
        harm = stage.foodShare() * stage.species.keys.damage();
        Arrays.fill(hostSurvival, stage.feeds ? 0 : 1);
        Arrays.fill(speed, 1);
        double highestLure = 0;
        for (Habitat habitat : site.habitats()) {
            describe(habitat);
            highestLure = Math.max(highestLure, relativeLure[habitat.index()]);
        }
        for (int habitat = 0; habitat < slots && highestLure > 0; habitat++) {
            relativeLure[habitat] /= highestLure;
        }
    }

    private void describe(Habitat habitat) {
        int at = habitat.index();
        Management.Intercrop intercrop =
                habitat.keys().crop() == null ? null : habitat.management().intercrop();
        pastRepellent[at] = intercrop == null || stage.species.role() != Species.Role.PEST ? 1 : 1 - intercrop.repels();
        pastIntercrop[at] = intercrop == null || !stage.feeds
                ? 1
                : 1 - Objects.requireNonNullElse(intercrop.killsHatchlings(), 0.0);
        SpeciesKeys.OnHost host = stage.species.on(habitat.host());
        on[at] = host;
        if (host != null) {
            relativeLure[at] = Objects.requireNonNullElse(host.lure(), host.preference());
            hostSurvival[at] = stage.feeds ? 1 - host.mortality() : 1;
            speed[at] = stage.feeds ? host.speed() : 1;
        }
        hostSurvival[at] *= 1 - stage.keys.mortalityOn().getOrDefault(habitat.host(), 0.0);
    }

    void update(int day, DailyRates today, Sprayer sprayer) {
        StageKeys keys = stage.keys;
        double natural = 1 - today.share(keys.mortality());
        if (keys.dormant() && keys.mortality().isConstant()) {
            natural = day % DORMANT_DAYS == 0 ? StrictMath.pow(natural, DORMANT_DAYS) : 1;
        }
        climate = 1 - today.share(temperatureMortality(keys, stage.species));
        Attack brood = stage.brood();
        if (brood != null) {
            StageKeys inside = Objects.requireNonNull(brood.inside());
            natural *= 1 - today.share(inside.mortality());
            climate *= 1 - today.share(temperatureMortality(inside, brood.species));
        }
        double pace = today.value(stage.development);
        double feeding = harm == 0 ? 0 : harm * today.value(keys.development());
        boolean leaf = keys.lives() == Microhabitat.LEAF;
        boolean bores = stage.feeds && keys.lives() == Microhabitat.STEM;
        boolean onPlant = stage.onPlant();
        boolean flies = stage.flight() != null;
        idle = keys.dormant() && pace == 0 && !flies && keys.wandering() == null && stage.attack() == null;
        for (int habitat = 0; habitat < survival.length; habitat++) {
            PlantState plants = today.plants(habitat);
            SpeciesKeys.OnHost host = on[habitat];
            green[habitat] = plants.green();
            development[habitat] = brood == null ? pace * speed[habitat] : pace;
            farm[habitat] = (onPlant ? plants.left() : 1) * sprayer.spared(stage, habitat);
            survival[habitat] = leaf && !plants.green() ? 0 : farm[habitat] * climate * natural * hostSurvival[habitat];
            settling[habitat] = host != null && plants.green() ? host.establishment() : 0;
            injury[habitat] = feeding * speed[habitat] * plants.susceptibility();
            deadHeart[habitat] = bores ? plants.deadHeart() : 0;
            if (flies && host != null) {
                acceptance[habitat] = plants.attraction() * pastRepellent[habitat] * host.preference();
                lure[habitat] =
                        relativeLure[habitat] * (stage.attack() == null ? plants.attraction() : plants.green() ? 1 : 0);
            }
            idle &= survival[habitat] == 1;
        }
        for (int i = 0; i < switching.length; i++) {
            updateSwitch(switches.get(i).keys(), switching[i], day, today);
        }
        StageKeys.Laying laying = stage.laying();
        Attack attack = stage.attack();
        eggsPerMass = laying == null ? 0 : today.value(laying.eggs()) / laying.masses();
        search = attack == null ? 0 : today.value(attack.keys.search());
        wandering = today.share(keys.wandering());
        crowding = stage.feeds ? today.value(stage.species.keys.crowding()) : 0;
        cannibalism = today.value(keys.cannibalism());
    }

    private static @Nullable Curve temperatureMortality(StageKeys keys, Species species) {
        return keys.temperatureMortality() != null ? keys.temperatureMortality() : species.keys.temperatureMortality();
    }

    private void updateSwitch(StageKeys.Switch keys, double[] chances, int day, DailyRates today) {
        double rate = today.share(keys.rate());
        boolean wet = keys.when() == StageKeys.Cue.WET
                && site.climate().recentRain(day, Objects.requireNonNullElse(keys.rainDays(), Climate.RAIN_DAYS))
                        >= Objects.requireNonNullElse(
                                keys.rain(), site.keys().calendar().dryBelow());
        for (int habitat = 0; habitat < chances.length; habitat++) {
            PlantState plants = today.plants(habitat);
            chances[habitat] = rate
                    * switch (keys.when()) {
                        case ALWAYS -> 1;
                        case DRYING -> plants.drying();
                        case MATURE -> plants.mature();
                        case WET -> wet && !plants.ripe() ? 1 : 0;
                    };
            idle &= chances[habitat] == 0;
        }
    }

    /** The development credited to an individual that enters the stage today. */
    public double headStart(int habitat) {
        return Need.FIRST_DAY * development[habitat];
    }

    /** A hunter's mean attacks today among that many victims. It does not hunt on a host that it does not use. */
    public double attacks(int habitat, double victims) {
        return on[habitat] == null
                ? 0
                : Objects.requireNonNull(stage.attack()).keys.attacks(search, victims);
    }

    /** The chance that a plant with that many victims holds a hunter. */
    public double pull(int habitat, double victims) {
        SpeciesKeys.OnHost host = on[habitat];
        double clean =
                green[habitat] ? Objects.requireNonNull(stage.attack()).keys.cleanPlants() : 0;
        return host == null ? 0 : host.preference() * (clean + (1 - clean) * Math.min(1, victims));
    }

    /** Whether a wanderer will crawl onto a plant. */
    public boolean admits(int habitat) {
        return green[habitat] && on[habitat] != null;
    }

    /** The chance of outliving heat and cold. */
    public double climate() {
        return climate;
    }

    public double eggsPerMass() {
        return eggsPerMass;
    }

    public double wandering() {
        return wandering;
    }

    /** The death rate on a plant filled to capacity. */
    public double crowding() {
        return crowding;
    }

    /** The rate at which one of this stage eats each larva that is no larger. */
    public double cannibalism() {
        return cannibalism;
    }

    /** Whether nothing at all can happen to the stage today. */
    public boolean idle() {
        return idle;
    }
}
