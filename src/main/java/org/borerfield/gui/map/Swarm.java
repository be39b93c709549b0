package org.borerfield.gui.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.borerfield.gui.live.Portrait;
import org.borerfield.gui.live.Sighting;

/** The individual insects, close in. */
final class Swarm extends Portrayal {
    private static final int HEADINGS = 8;

    private final Sprites insects = new Sprites();

    Swarm(Scene scene) {
        super(scene);
    }

    /** Those in sight, and last the chosen one, which a crowded plant's sample may have left out. */
    private Stream<Sighting> shown(Lens lens) {
        Stream<Sighting> chosen = scene.moment().portrait() instanceof Portrait.OfInsect insect
                        && insect.end().isEmpty()
                ? Stream.of(insect.seen())
                : Stream.of();
        return lens.close()
                ? Stream.concat(scene.view().stream().flatMap(view -> view.insects().stream()), chosen)
                : Stream.of();
    }

    @Override
    void paint(Graphics2D graphics, Lens lens, Rectangle2D visible) {
        Rectangle cells = lens.cells(visible);
        List<Glyph> glyphs = scene.outline().kinds().stream().map(Glyph::of).toList();
        shown(lens).filter(insect -> cells.contains(insect.x(), insect.y())).forEach(insect -> {
            Glyph glyph = glyphs.get(insect.kind().index());
            Color colour = scene.outline().palette().colour(insect.kind().species());
            int heading = (int) (HEADINGS * insect.scatter(2));
            insects.stamp(graphics, List.of(glyph, colour, heading), lens.point(insect), lens.insectSize(), g -> {
                g.rotate(2 * Math.PI * heading / HEADINGS);
                glyph.draw(g, colour);
            });
        });
    }

    @Override
    Optional<?> hit(Lens lens, Point2D point) {
        return shown(lens)
                .filter(insect -> lens.point(insect).distance(point) <= lens.insectSize() / 2)
                .min(Comparator.comparingDouble(insect -> lens.point(insect).distance(point)));
    }
}
