package org.borerfield.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.borerfield.Studies;
import org.borerfield.run.Replicates;
import org.junit.jupiter.api.Test;
import sim.display.GUIState;
import sim.field.grid.IntGrid2D;
import sim.field.grid.SparseGrid2D;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import sim.portrayal.grid.FastValueGridPortrayal2D;
import sim.portrayal.grid.SparseGridPortrayal2D;
import sim.portrayal.simple.RectanglePortrayal2D;
import sim.util.Int2D;
import sim.util.Properties;
import sim.util.gui.SimpleColorMap;

class FieldViewsTest {
    private final Field field =
            new Replicates(Studies.coast("field.width=42", "field.height=35")).start(1, new Workers(1));
    private final List<Kind> kinds = field.ecology().scouted().get("partellus");
    private final int width = field.grid().width();
    private final int height = field.grid().height();

    private void assertUpToDate(Field shown, IntGrid2D counts, SparseGrid2D individuals) {
        Grid grid = shown.grid();
        Map<Long, Int2D> real = new HashMap<>();
        shown.survey().within(0, 0, width, height, (kind, cell, id) -> {
            if (kinds.contains(kind)) {
                real.put(id, new Int2D(grid.x(cell), grid.y(cell)));
            }
        });
        Map<Long, Int2D> drawn = new HashMap<>();
        for (Object insect : individuals.getAllObjects()) {
            drawn.put(((InsectView) insect).id(), individuals.getObjectLocation(insect));
        }
        assertThat(drawn).isNotEmpty().hasSize(individuals.size()).isEqualTo(real);
        float[] map = shown.survey().map(kinds);
        assertThat(IntStream.range(0, map.length).filter(i -> counts.get(i % width, i / width) != map[i]))
                .isEmpty();
    }

    @Test
    void gridsFollowStepsCheckpointsAndRestarts() throws IOException, ClassNotFoundException {
        IntGrid2D counts = field.views().counts(kinds);
        SparseGrid2D individuals = field.views().individuals(kinds);
        for (int day = 0; day < 150; day++) {
            if (day % 30 == 0) {
                assertUpToDate(field, counts, individuals);
            }
            field.step();
        }
        Field copy = MasonTest.throughCheckpoint(field);
        IntGrid2D copiedCounts = copy.views().counts(kinds);
        SparseGrid2D copiedIndividuals = copy.views().individuals(kinds);
        copy.step();
        assertUpToDate(copy, copiedCounts, copiedIndividuals);

        field.start();
        assertThat(field.views().individuals(kinds)).isSameAs(individuals);
        assertUpToDate(field, counts, individuals);
    }

    @Test
    void hostsAreThoseOfTheGrid() {
        Grid grid = field.grid();
        IntGrid2D hosts = field.views().hosts();
        for (int host = 0; host < grid.bare(); host++) {
            int expected = host;
            grid.forEachPlant(
                    host,
                    cell -> assertThat(hosts.get(grid.x(cell), grid.y(cell))).isEqualTo(expected));
        }
        assertThat(hosts.max()).isEqualTo(grid.bare() - 1);
    }

    @Test
    void stockPortrayalsDrawTheInsectsWhereTheyAre() {
        FastValueGridPortrayal2D counts = new FastValueGridPortrayal2D();
        counts.setField(field.views().counts(kinds));
        counts.setMap(new SimpleColorMap(0, 1, Color.BLACK, Color.RED));
        SparseGridPortrayal2D individuals = new SparseGridPortrayal2D();
        individuals.setField(field.views().individuals(kinds));
        individuals.setPortrayalForAll(new RectanglePortrayal2D(Color.RED, 0.6));
        field.step();

        float[] map = field.survey().map(kinds);
        for (FieldPortrayal2D portrayal : List.of(counts, individuals)) {
            BufferedImage image = new BufferedImage(10 * width, 10 * height, BufferedImage.TYPE_INT_RGB);
            Rectangle2D.Double whole = new Rectangle2D.Double(0, 0, 10 * width, 10 * height);
            GUIState window = new GUIState(field) {};
            portrayal.draw(null, image.createGraphics(), new DrawInfo2D(window, portrayal, whole, whole));
            assertThat(IntStream.range(0, map.length)
                            .filter(i -> image.getRGB(i % width * 10 + 5, i / width * 10 + 5) == Color.RED.getRGB()))
                    .isNotEmpty()
                    .isEqualTo(IntStream.range(0, map.length)
                            .filter(i -> map[i] > 0)
                            .boxed()
                            .toList());
        }
    }

    @Test
    void anInspectorStaysWithItsInsectUntilItLeaves() {
        SparseGrid2D individuals = field.views().individuals(kinds);
        InsectView insect = (InsectView) individuals.getAllObjects().get(0);
        Properties inspected = Properties.getProperties(insect);
        while (individuals.exists(insect) && field.time() < 200) {
            Map<Object, Object> shown = new HashMap<>();
            IntStream.range(0, inspected.numProperties())
                    .forEach(i -> shown.put(inspected.getName(i), inspected.getValue(i)));
            assertThat(shown)
                    .isEqualTo(field.survey().find(insect.id()).orElseThrow().facts());
            field.step();
        }
        assertThat(inspected.getValue(0)).asString().contains("has died");
    }
}
