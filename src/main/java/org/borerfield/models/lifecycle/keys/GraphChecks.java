package org.borerfield.models.lifecycle.keys;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.borerfield.io.Spelling;
import org.borerfield.models.lifecycle.keys.StageKeys.LifeForm;
import org.borerfield.models.lifecycle.keys.StageKeys.Microhabitat;
import org.borerfield.scenario.BadKeyException;

/** Refuses a graph of stages that cannot be run, or that holds a key which would have no effect. */
final class GraphChecks {
    private final Map<String, StageKeys> stages;
    private final String name;
    private final StageKeys stage;

    private GraphChecks(Map<String, StageKeys> stages, String name, StageKeys stage) {
        this.stages = stages;
        this.name = name;
        this.stage = stage;
    }

    static void check(Map<String, StageKeys> stages) {
        stages.forEach((name, stage) -> {
            GraphChecks checks = new GraphChecks(stages, name, stage);
            checks.paths();
            checks.processes();
            checks.attack();
            checks.insideHost();
        });
    }

    static Optional<String> next(Map<String, StageKeys> stages, String name) {
        StageKeys stage = Objects.requireNonNull(stages.get(name));
        if (stage.development() == null || stage.next() != null) {
            return Optional.ofNullable(stage.next());
        }
        return stages.entrySet().stream()
                .dropWhile(entry -> !entry.getKey().equals(name))
                .skip(1)
                .findFirst()
                .filter(following ->
                        stage.form() != LifeForm.ADULT || following.getValue().form() == LifeForm.ADULT)
                .map(Map.Entry::getKey);
    }

    private void require(boolean holds, String key, String problem) {
        if (!holds) {
            throw new BadKeyException("stages." + name + "." + key, problem);
        }
    }

    private StageKeys known(String other, String key) {
        StageKeys found = stages.get(other);
        if (found == null) {
            throw new BadKeyException(
                    "stages." + name + "." + key,
                    "'" + other + "' is not a stage of this species. " + Spelling.hint(other, stages.keySet()));
        }
        return found;
    }

    private boolean isMass() {
        return stage.form() == LifeForm.EGG && stage.lives() != Microhabitat.HOST;
    }

    private void paths() {
        require(stage.next() == null || stage.development() != null, "next", "needs a development that leads there");
        require(
                stage.form() == LifeForm.ADULT
                        || next(stages, name).isPresent()
                        || !stage.switches().isEmpty(),
                stage.development() == null ? "development" : "next",
                "is missing, so nothing ever leaves this stage alive. Only an adult may end a life cycle.");
        next(stages, name).ifPresent(next -> leadsTo(next, "next"));
        stage.switches().keySet().forEach(to -> {
            leadsTo(to, "switches." + to);
            require(
                    !isMass() || known(to, "switches").form() == LifeForm.EGG,
                    "switches." + to,
                    "must be another egg stage, since eggs hatch only by development");
        });
    }

    private void leadsTo(String other, String key) {
        StageKeys target = known(other, key);
        require(!other.equals(name), key, "leads back to the same stage");
        require(
                target.lives() != Microhabitat.HOST,
                key,
                "leads to '" + other
                        + "', which lives in a host. Only an attack's 'young' can; make the time in the host one stage.");
        require(
                target.form() != LifeForm.EGG || isMass(),
                key,
                "leads to the egg stage '" + other + "'. Eggs come from 'laying'.");
    }

    private void processes() {
        require(stage.hatching() == null || isMass(), "hatching", "is for eggs. Remove it.");
        require(
                stage.cannibalism() == null || stage.feeds(),
                "cannibalism",
                "is for larvae that feed on the plant. Remove it.");
        require(
                !isMass()
                        || (stage.flight() == null
                                && stage.wandering() == null
                                && stage.laying() == null
                                && stage.attack() == null),
                "form",
                "is egg, and eggs neither move, lay nor attack");
        require(
                stage.flight() == null || !stage.feeds(),
                "flight",
                "is not for feeding larvae; they move by 'wandering'");
        if (stage.laying() != null) {
            require(
                    stage.flight() != null,
                    "flight",
                    "is missing. A female needs one to find plants, such as {distance: 8, landings: 6}.");
            StageKeys first = stages.values().iterator().next();
            require(
                    first.form() == LifeForm.EGG && first.lives() != Microhabitat.HOST,
                    "laying",
                    "needs the species' first stage to be its eggs");
        }
    }

    private void attack() {
        AttackKeys attack = stage.attack();
        if (attack == null) {
            return;
        }
        require(attack.eggs() == null || stage.laying() == null, "attack.eggs", "cannot go with 'laying'; remove one");
        if (attack.young() != null) {
            StageKeys young = known(attack.young(), "attack.young");
            require(
                    young.form() != LifeForm.EGG || young.lives() == Microhabitat.HOST,
                    "attack.young",
                    "cannot be an egg mass. Name the stage that hatches, or use 'laying'.");
        }
    }

    private void insideHost() {
        if (stage.lives() != Microhabitat.HOST) {
            return;
        }
        long parents = stages.values().stream()
                .filter(other ->
                        other.attack() != null && name.equals(other.attack().young()))
                .count();
        require(parents == 1, "lives", "is host, so exactly one stage's attack must name this stage as its 'young'");
        require(
                next(stages, name).isPresent(),
                "development",
                "is missing, or leads nowhere. It gives the time from the attack until the host is left.");
        require(
                stage.switches().isEmpty()
                        && stage.mortalityOn().isEmpty()
                        && stage.wandering() == null
                        && stage.flight() == null
                        && stage.laying() == null
                        && stage.attack() == null,
                "lives",
                "is host, so it can only develop and die; its host does the rest");
    }
}
