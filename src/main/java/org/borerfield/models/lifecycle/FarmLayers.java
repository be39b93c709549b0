package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.List;
import org.borerfield.field.Field;
import org.borerfield.field.Layer;
import org.borerfield.field.Survey;

/** What can be mapped on a life-cycle field. */
final class FarmLayers {
    private FarmLayers() {}

    static List<Layer> of(Community community, Field field) {
        Survey survey = field.survey();
        List<Layer> layers = new ArrayList<>();
        for (BorerSpecies borer : community.borers) {
            layers.add(
                    new Layer(borer.name + " larvae", borer.name, "larvae per plant", () -> survey.map(borer.feeding)));
        }
        for (WaspSpecies wasp : community.wasps) {
            layers.add(new Layer(
                    "larvae parasitised by " + wasp.name,
                    wasp.name,
                    "larvae per plant",
                    () -> survey.map(community.carrying(wasp))));
        }
        layers.add(new Layer(
                "feeding damage",
                "",
                "larva-days since sowing or, on grass, since 1 January",
                () -> survey.mapPlants(cell -> field.plantTrait(Community.DAMAGE, cell))));
        layers.add(new Layer(
                "larvae in diapause",
                "",
                "larvae per plant",
                () -> survey.map(
                        community.borers.stream().map(borer -> borer.dormant).toList())));
        layers.add(new Layer(
                "moths",
                "",
                "moths per cell",
                () -> survey.map(
                        community.borers.stream().map(borer -> borer.moth).toList())));
        if (!community.wasps.isEmpty()) {
            layers.add(new Layer(
                    "wasps",
                    "",
                    "females per cell",
                    () -> survey.map(
                            community.wasps.stream().map(wasp -> wasp.adult).toList())));
        }
        return layers;
    }
}
