package org.borerfield.field;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A model's rules for its individuals on one field. Each replicate has its own. */
public interface Ecology {
    Roster roster();

    /** A new plant object, which also makes the insects' behaviours. Each thread gets its own. */
    Plant plant();

    /** Puts the first individuals on the empty field. */
    void colonise(Field field);

    /** The time at which the step that begins now ends. Steps must end on every output time. */
    default double endOfStep(double now) {
        return now + 1;
    }

    /** The phases of a step, in order. Each works out on one thread what is the same for all, and says who acts. */
    List<Function<Field, Turn>> phases();

    /** Called after each step, when the counts are fresh. */
    default void afterStep(Field field) {}

    /** The present value of each of the model's series. */
    double[] densities(Field field);

    /** What can be mapped; by default each kind's numbers. */
    default List<Layer> layers(Field field) {
        return roster().kinds().stream()
                .map(kind -> new Layer(
                        kind.species(),
                        kind.species(),
                        "individuals per plant",
                        () -> field.survey().map(List.of(kind))))
                .toList();
    }

    /** What a scout who opens a plant counts, by population; by default the kinds that are counted plant by plant. */
    default Map<String, List<Kind>> scouted() {
        return roster().kinds().stream()
                .filter(kind -> kind.column() >= 0)
                .collect(Collectors.groupingBy(Kind::species, LinkedHashMap::new, Collectors.toList()));
    }

    /** How far the plants of a host have grown: 0 for bare stubble, 1 for full size. */
    default double growth(int host) {
        return 1;
    }

    /** Writes whatever it remembers from step to step, apart from the traits of plants and insects. */
    default void save(DataOutput out) throws IOException {}

    /** Brings an insect's traits from a checkpoint of format 1 up to date, if their meaning has changed since. */
    default void upgradeFromFormatOne(Kind kind, Traits traits) {}

    /** Reads what {@link #save} wrote; the field is already restored. */
    default void restore(DataInput in, Field field) throws IOException {}
}
