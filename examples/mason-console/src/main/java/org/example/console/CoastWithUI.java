package org.example.console;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.borerfield.field.Field;
import org.borerfield.field.Kind;
import org.borerfield.field.Workers;
import org.borerfield.io.BadInputException;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import sim.display.Console;
import sim.display.Controller;
import sim.display.Display2D;
import sim.display.GUIState;
import sim.engine.SimState;
import sim.portrayal.grid.FastValueGridPortrayal2D;
import sim.portrayal.grid.SparseGridPortrayal2D;
import sim.portrayal.simple.OvalPortrayal2D;
import sim.portrayal.simple.RectanglePortrayal2D;
import sim.util.gui.SimpleColorMap;

/** A scenario under MASON's own Console, drawn by its stock portrayals. */
public final class CoastWithUI extends GUIState {
    private static final String PEST = "partellus";
    private static final String PARASITOID = "sesamiae";

    private final FastValueGridPortrayal2D hosts = new FastValueGridPortrayal2D("Host", true);
    private final FastValueGridPortrayal2D larvae = new FastValueGridPortrayal2D("Larvae");
    private final SparseGridPortrayal2D parasitoids = new SparseGridPortrayal2D();
    private final SparseGridPortrayal2D scout = new SparseGridPortrayal2D();
    private Display2D display;

    private CoastWithUI(Field field) {
        super(field);
    }

    public static void main(String[] args) {
        Field field;
        try {
            Study study = Study.load(Path.of(args.length > 0 ? args[0] : "configs/kenya-coast.yaml"));
            field = new Replicates(study).start(1, new Workers(2));
        } catch (BadInputException e) {
            System.err.println("Error: " + e.getMessage());
            System.exit(1);
            return;
        }
        SwingUtilities.invokeLater(() -> {
            Console console = new Console(new CoastWithUI(field));
            // Unless told otherwise, MASON takes the next seed after each Stop.
            console.setIncrementSeedOnStop(false);
            console.setNewMenuAllowed(false);
            console.setVisible(true);
            console.pressPlay();
        });
    }

    public static String getName() {
        return "The Kenyan coast";
    }

    public static Object getInfo() {
        return "<h2>The Kenyan coast</h2>The ground shows the host plants, and red the larvae of <i>Chilo partellus</i>."
                + " Each blue dot is a larva that <i>Cotesia sesamiae</i> has parasitised."
                + " The black square is a scout. Double-click any of them to inspect it.";
    }

    @Override
    public void init(Controller controller) {
        super.init(controller);
        display = new Display2D(600, 600, this);
        display.attach(hosts, "Hosts");
        display.attach(larvae, "Larvae");
        display.attach(parasitoids, "Parasitoids");
        display.attach(scout, "Scout");
        JFrame frame = display.createFrame();
        controller.registerFrame(frame);
        frame.setVisible(true);
    }

    /** Play: the field has started afresh with an empty schedule, so it needs a new scout. */
    @Override
    public void start() {
        super.start();
        portray(new Scout((Field) state, PEST));
    }

    /** File, Open: the scout has come back with the field. */
    @Override
    public void load(SimState loaded) {
        super.load(loaded);
        portray((Scout) ((Field) state).attachments().get("scout"));
    }

    private void portray(Scout walker) {
        Field field = (Field) state;
        hosts.setField(field.views().hosts());
        hosts.setMap(new SimpleColorMap(0, field.grid().bare(), new Color(0xF3EDC4), new Color(0x5E9B5A)));

        larvae.setField(field.views().counts(field.ecology().scouted().getOrDefault(PEST, List.of())));
        larvae.setMap(new SimpleColorMap(0, 12, new Color(200, 30, 30, 0), new Color(200, 30, 30, 255)));

        List<Kind> kinds = field.ecology().scouted().getOrDefault(PARASITOID, List.of());
        parasitoids.setField(field.views().individuals(kinds));
        parasitoids.setPortrayalForAll(new OvalPortrayal2D(new Color(0x1446A0), 1.2));

        scout.setField(walker.ground());
        scout.setPortrayalForAll(new RectanglePortrayal2D(Color.BLACK, 3));

        display.reset();
        display.repaint();
    }
}
