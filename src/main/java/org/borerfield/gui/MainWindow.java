package org.borerfield.gui;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.borerfield.gui.live.Moment;
import org.borerfield.gui.live.Outline;
import org.borerfield.gui.live.Simulation;
import org.borerfield.gui.look.Deed;
import org.borerfield.gui.look.Icons;
import org.borerfield.gui.look.Ui;
import org.borerfield.gui.map.FieldMap;
import org.borerfield.io.Bundled;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Example;
import org.jspecify.annotations.Nullable;

/** The window, which shows either the gallery or a run. Everything here happens on the event thread. */
final class MainWindow implements Simulation.Listener, FieldMap.Hands {
    private static final String GUIDE = """
            Space plays and pauses, N takes a step, and F and S change the speed. Click the bar at the top to go to \
            any time, forward or back.

            Drag the map to pan and scroll to zoom; a double click goes close in. Click a plant or an insect to \
            inspect it. Looking never changes the run.

            The window runs the first replicate. Edits in Parameters, painted hosts and releases all go into the \
            scenario: save it, and 'borerfield run' repeats it with every replicate.""";

    final JFrame frame = new JFrame("Borerfield");

    private final Simulation simulation;
    private final Runnable closed;
    private final FieldMap map;
    private final Transport transport;
    private final Messages messages;
    private final Filing filing;
    private final Gallery gallery;
    private final Menus menus = new Menus();
    private final JPanel body = new JPanel(new CardLayout());
    private final JSplitPane split = new JSplitPane();
    private final Deed restart = new Deed("Restart with the changes", "ctrl ENTER", () -> desk().restart(0));
    private final Deed save = new Deed("Save the scenario…", "ctrl S", this::saveScenario);
    private final Deed back = new Deed("Back to the run", "", () -> turnTo(true));
    private final JButton notes = Ui.flat(Ui.button("Notes", this::showNotes));
    private final List<Deed> exports;
    private @Nullable Desk desk;

    MainWindow(int threads, Runnable closed) {
        this.closed = closed;
        simulation = new Simulation(threads, SwingUtilities::invokeLater, this);
        map = new FieldMap(simulation, this);
        transport = new Transport(simulation);
        messages = new Messages(map.hint(), Ui.row(notes));
        filing = new Filing(frame, simulation);
        Deed open = new Deed("Open a scenario or checkpoint…", "ctrl O", this::askToOpen);
        back.setEnabled(false);
        gallery = new Gallery(this::open, open, back);
        exports = List.of(
                new Deed("Export a picture…", "ctrl P", this::exportPicture),
                new Deed("Export the data so far…", "ctrl D", () -> filing.exportResults(desk().name, false)),
                new Deed("Export the report…", "ctrl E", () -> filing.exportResults(desk().name, true)),
                new Deed("Save a checkpoint…", "ctrl K", () -> filing.saveCheckpoint(desk().name)));
        addMenus(open);
        layOut();
    }

    private void addMenus(Deed open) {
        menus.add(
                "File",
                List.of(
                        List.of(new Deed("Gallery", "ctrl N", this::showGallery), open),
                        List.of(save, exports.get(3)),
                        exports.subList(0, 3),
                        List.of(new Deed("Quit", "ctrl Q", this::quit))));
        menus.addForRun("Run", List.of(transport.deeds.subList(0, 4), transport.deeds.subList(4, 6)));
        menus.addForRun(
                "Scenario", List.of(List.of(restart, new Deed("Undo the last change", "ctrl U", () -> desk().undo()))));
        menus.addForRun("Map", List.of(map.zooms(), map.tools()));
        menus.add(
                "Help",
                List.of(List.of(new Deed(
                        "How to use the window", "F1", () -> tell("Borerfield " + Bundled.version(), GUIDE)))));
    }

    private void layOut() {
        JPanel run = new JPanel(new BorderLayout());
        map.panel().setMinimumSize(new Dimension(Ui.px(480), 0));
        split.setLeftComponent(map.panel());
        split.setResizeWeight(0.6);
        split.setContinuousLayout(true);
        run.add(transport.panel, BorderLayout.NORTH);
        run.add(split);
        // Blank, until it is known whether the gallery or a run comes first.
        body.add(new JPanel(), "blank");
        body.add(gallery.panel, "gallery");
        body.add(run, "run");
        frame.add(body);
        frame.add(messages.panel, BorderLayout.SOUTH);
        frame.setJMenuBar(menus);
        frame.setIconImage(Icons.emblem());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setMinimumSize(new Dimension(Math.min(screen.width, Ui.px(1000)), Math.min(screen.height, Ui.px(560))));
        frame.setSize(Math.min(screen.width, Ui.px(1500)), Math.min(screen.height, Ui.px(900)));
        frame.setLocationRelativeTo(null);
        offer(false);
    }

    private Desk desk() {
        return Objects.requireNonNull(desk);
    }

    /** Switches on or off whatever needs a run in view. */
    private void offer(boolean run) {
        menus.setRunInView(run);
        Stream.concat(exports.stream(), Stream.of(save)).forEach(deed -> deed.setEnabled(run));
        notes.getParent().setVisible(run);
        map.hint().setText("");
    }

    private void turnTo(boolean run) {
        ((CardLayout) body.getLayout()).show(body, run ? "run" : "gallery");
        offer(run);
        if (run) {
            map.takeKeyboard();
        } else {
            gallery.enter();
        }
    }

    void showGallery() {
        simulation.pause();
        turnTo(false);
    }

    private boolean mayLeave() {
        return desk == null
                || !desk.unsaved()
                || filing.confirm("Your changes to " + desk.name + " are not saved. Discard them?", "Discard");
    }

    private void askToOpen() {
        filing.askToOpen().filter(any -> mayLeave()).ifPresent(this::open);
    }

    private void open(Example example) {
        if (mayLeave()) {
            open(example.name(), example::document);
        }
    }

    /** Opens a scenario file or a checkpoint. */
    void open(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        if (Launcher.isCheckpoint(file)) {
            messages.dismiss();
            simulation.takeUp(name, file);
        } else {
            open(name, () -> Document.load(file));
        }
    }

    void open(String name, Supplier<Document> scenario) {
        messages.dismiss();
        simulation.open(name, scenario);
    }

    @Override
    public void show(Moment moment) {
        Outline outline = moment.outline();
        Moment last = desk == null ? null : desk.moment();
        boolean opens = last == null || last.outline().opening() != outline.opening();
        if (opens) {
            seat(moment);
        }
        boolean begins = last == null || last.outline().number() != outline.number();
        if (begins) {
            frame.setTitle(outline.setup().study().title() + " – Borerfield");
            map.begin(moment, opens);
        }
        int cautions = moment.cautions().size();
        notes.setText((cautions == 0 ? "Notes" : "Cautions and notes") + " on this run: "
                + (cautions + outline.notes().size()));
        notes.setFont(notes.getFont().deriveFont(cautions == 0 ? Font.PLAIN : Font.BOLD));
        notes.setVisible(cautions + outline.notes().size() > 0);
        if (!moment.stop().isEmpty() && (last == null || begins || !last.stop().equals(moment.stop()))) {
            messages.complain(moment.stop());
        } else if (moment.stop().isEmpty() && last != null && !last.stop().isEmpty()) {
            messages.dismiss();
        }
        transport.show(moment);
        map.show(moment);
        desk().show(moment);
    }

    /** Makes room for a newly opened scenario. */
    private void seat(Moment first) {
        int divider = desk == null
                ? body.getWidth() - Math.max(Ui.px(520), body.getWidth() * 2 / 5 - Ui.px(20))
                : split.getDividerLocation();
        Optional.ofNullable(desk).ifPresent(Desk::dispose);
        Desk next = new Desk(first, simulation, messages, map.inspector(), restart, save);
        desk = next;
        next.tabs.setMinimumSize(new Dimension(Ui.px(400), 0));
        split.setRightComponent(next.tabs);
        split.setDividerLocation(divider);
        transport.choosePace(first.outline());
        back.setEnabled(true);

        turnTo(true);
        frame.validate();
    }

    @Override
    public void busy(String task) {
        messages.busy(task);
    }

    @Override
    public void done(String news) {
        messages.dismiss();
        messages.say(news);
    }

    @Override
    public void failed(String problem) {
        messages.complain(problem);
        if (desk == null) {
            turnTo(false);
        }
    }

    @Override
    public void paint(String host, Rectangle cells) {
        desk().paint(host, cells);
    }

    @Override
    public void release(String parasitoid, int females, Point cell) {
        desk().release(parasitoid, females, cell);
    }

    @Override
    public void inspectorOpened() {
        desk().showInspector();
    }

    private void saveScenario() {
        desk().save(filing);
    }

    private void exportPicture() {
        Moment now = desk().moment();
        String when = now.outline().twins().when(now.time());
        filing.exportPicture(
                desk().name + "-" + when,
                now.outline().setup().study().title() + " · " + when,
                List.of(map.picture(), (JComponent) desk().tabs.getSelectedComponent()));
    }

    private void showNotes() {
        tell(
                "Cautions, and how the scenario was understood",
                Stream.concat(
                                desk().moment().cautions().stream().map(caution -> "Caution: " + caution),
                                desk().moment().outline().notes().stream())
                        .collect(Collectors.joining("\n\n")));
    }

    private void tell(String title, String text) {
        JTextArea words = Ui.message(text);
        JScrollPane pane = Ui.scrolling(words);
        pane.setPreferredSize(
                new Dimension(Ui.px(460), Math.min(Ui.px(420), words.getPreferredSize().height + Ui.px(8))));
        JOptionPane.showMessageDialog(frame, pane, title, JOptionPane.PLAIN_MESSAGE);
    }

    private void quit() {
        if (mayLeave()) {
            dispose();
        }
    }

    /** A file that is being written is finished first. */
    void dispose() {
        simulation.close(closed);
        Optional.ofNullable(desk).ifPresent(Desk::dispose);
        gallery.dispose();
        map.dispose();
        frame.dispose();
    }
}
