package org.borerfield.gui.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;
import org.borerfield.gui.live.FieldWork;
import org.borerfield.gui.live.Portrait;
import org.borerfield.gui.look.Icons;
import org.borerfield.gui.look.Ui;
import org.borerfield.io.Numbers;

/** What lies over the field: its edge, places of release, the chosen plant or insect, the brush and the scale. */
final class Overlay extends Portrayal {
    private static final Color PAPER = new Color(255, 255, 255, 220);

    Overlay(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D graphics, Lens lens, Rectangle2D visible) {
        Graphics2D g = Ui.smooth(graphics);
        g.setFont(UIManager.getFont("Label.font"));
        // Not smoothed, which for so large a shape is slow.
        graphics.setColor(Color.LIGHT_GRAY);
        graphics.draw(lens.area(lens.field()).getBounds());
        scene.outline().releases().forEach(release -> flag(g, lens, release));
        Portrait portrait = scene.moment().portrait();
        if (portrait instanceof Portrait.OfPlant plant) {
            Rectangle2D cell = lens.area(new Rectangle(plant.x(), plant.y(), 1, 1));
            double half = Math.max(5, lens.zoom() / 2);
            outline(g, new Rectangle2D.Double(cell.getCenterX() - half, cell.getCenterY() - half, 2 * half, 2 * half));
        } else if (portrait instanceof Portrait.OfInsect insect) {
            Point2D.Double at = lens.point(insect.seen());
            double radius = 3 + lens.insectSize() / 2;
            outline(g, new Ellipse2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius));
            if (!insect.end().isEmpty()) {
                double arm = 0.4 * radius;
                outline(g, new Line2D.Double(at.x - arm, at.y - arm, at.x + arm, at.y + arm));
                outline(g, new Line2D.Double(at.x - arm, at.y + arm, at.x + arm, at.y - arm));
            }
        }
        Rectangle brush = scene.brush;
        if (brush != null) {
            g.setColor(new Color(255, 255, 255, 150));
            g.fill(lens.area(brush));
            outline(g, lens.area(brush));
        }
        scale(g, lens, visible);
        if (scene.view().isEmpty()) {
            veil(g, visible);
        }
        g.dispose();
    }

    /** An empty field would pass for one in which all had died. */
    private static void veil(Graphics2D g, Rectangle2D visible) {
        String text = "The run has ended, and its insects were not kept.";
        g.setColor(PAPER);
        g.fill(visible);
        g.setColor(Color.DARK_GRAY);
        g.drawString(text, (float) visible.getCenterX() - g.getFontMetrics().stringWidth(text) / 2f, (float)
                visible.getCenterY());
    }

    private static void outline(Graphics2D g, Shape shape) {
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(4));
        g.draw(shape);
        g.setColor(Color.BLACK);
        g.setStroke(new BasicStroke(1.6f));
        g.draw(shape);
    }

    /** Hollow until its day comes. */
    private void flag(Graphics2D g, Lens lens, FieldWork.Release release) {
        Point2D.Double foot = lens.point(release.x() + 0.5, release.y() + 0.5);
        Path2D flag = Icons.path(foot.x, foot.y, foot.x, foot.y - 22, foot.x + 14, foot.y - 17, foot.x, foot.y - 11);
        outline(g, flag);
        g.setColor(
                scene.moment().time() < release.from()
                        ? Color.WHITE
                        : scene.outline().palette().colour(release.parasitoid()));
        g.fill(flag);
    }

    private static void scale(Graphics2D g, Lens lens, Rectangle2D visible) {
        double perMetre = lens.zoom() / lens.grid().cellSize();
        double metres = Ui.roundUp(45 / perMetre);
        String text = metres < 1000 ? Numbers.brief(metres) + " m" : Numbers.brief(metres / 1000) + " km";
        double length = metres * perMetre;
        Rectangle2D shown = visible.createIntersection(lens.area(lens.field()));
        double x = shown.getX() + 14;
        double y = Math.min(visible.getMaxY(), Math.max(shown.getMaxY(), shown.getY() + 80)) - 18;
        g.setColor(PAPER);
        g.fill(new RoundRectangle2D.Double(
                x - 7, y - 11, length + 20 + g.getFontMetrics().stringWidth(text), 22, 8, 8));
        g.setColor(Color.DARK_GRAY);
        g.setStroke(new BasicStroke(1.4f));
        g.draw(Icons.path(x, y - 3, x, y + 3, x + length, y + 3, x + length, y - 3));
        g.drawString(text, (float) (x + length + 6), (float) y + 5);
    }
}
