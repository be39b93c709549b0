package org.borerfield.gui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.borerfield.gui.charts.ChartTab;
import org.borerfield.gui.form.Form;
import org.borerfield.gui.live.FieldWork;
import org.borerfield.gui.live.Moment;
import org.borerfield.gui.live.Outline;
import org.borerfield.gui.live.Setup;
import org.borerfield.gui.live.Simulation;
import org.borerfield.gui.look.Deed;
import org.borerfield.gui.look.Ui;
import org.borerfield.io.BadInputException;
import org.borerfield.scenario.Document;

/** One open scenario: its charts, inspector and form, and the changes that have been made to it. */
final class Desk {
    private static final String INSPECTOR = "Inspector";

    final JTabbedPane tabs = Ui.named("Tabs", new JTabbedPane());
    final String name;

    private final Simulation simulation;
    private final Messages messages;
    private final Form form;
    private final Deque<Document> earlier = new ArrayDeque<>();
    private final Deque<Runnable> whenPaused = new ArrayDeque<>();
    private Map<String, ChartTab> charts = Map.of();
    private Moment moment;
    private Document saved;
    private boolean undoing;

    Desk(Moment first, Simulation simulation, Messages messages, JComponent inspector, Deed restart, Deed save) {
        this.simulation = simulation;
        this.messages = messages;
        moment = first;
        Setup setup = first.outline().setup();
        name = setup.name();
        saved = setup.study().scenario().document();
        form = new Form(setup.study(), restart, save);
        tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_INSETS, new Insets(4, 9, 4, 9));
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_HEIGHT, 35);
        tabs.setRequestFocusEnabled(false);
        tabs.addTab(INSPECTOR, inspector);
        tabs.addTab("Parameters", form.panel());
        makeCharts();
        tabs.setSelectedIndex(0);
    }

    private void makeCharts() {
        String open = tabs.getTitleAt(tabs.getSelectedIndex());
        charts.values().forEach(chart -> tabs.remove(chart.panel()));
        charts = ChartTab.all(moment.outline());
        charts.forEach((title, chart) -> tabs.insertTab(title, null, chart.panel(), null, tabs.indexOfTab(INSPECTOR)));
        tabs.setSelectedIndex(Math.max(0, tabs.indexOfTab(open)));
    }

    Moment moment() {
        return moment;
    }

    void show(Moment next) {
        Outline before = moment.outline();
        Outline now = next.outline();
        moment = next;
        if (before.number() != now.number()) {
            Document last = before.setup().study().scenario().document();
            if (!undoing
                    && !last.yaml()
                            .equals(now.setup().study().scenario().document().yaml())) {
                earlier.push(last);
            }
            undoing = false;
            form.running(now.setup().study());
            // Otherwise the charts stay, with the choices made on them.
            if (!before.twins().series().equals(now.twins().series())
                    || !ChartTab.all(now).keySet().equals(charts.keySet())) {
                makeCharts();
            }
        }
        charts.values().forEach(chart -> chart.show(next));
        while (!next.motion().moving() && !whenPaused.isEmpty()) {
            whenPaused.remove().run();
        }
    }

    void showInspector() {
        tabs.setSelectedIndex(tabs.indexOfTab(INSPECTOR));
    }

    /** Starts again with what the form holds, and hurries to a time. */
    void restart(double until) {
        Document document = form.document();
        messages.dismiss();
        simulation.restart(document, until);
    }

    void paint(String host, Rectangle cells) {
        form.change(document -> FieldWork.paint(document, moment.outline().grid(), host, cells));
        restart(0);
        messages.say("Added to landscape.patches. The plants shape the whole run, so it starts again.");
    }

    void release(String parasitoid, int females, Point cell) {
        if (moment.motion().moving()) {
            // The run is a little ahead of its picture, so today is known only once it has stopped.
            simulation.pause();
            whenPaused.add(() -> release(parasitoid, females, cell));
            return;
        }
        double today = Math.floor(moment.time());
        if (today >= moment.outline().settings().duration()) {
            throw new BadInputException("The run has ended. Go back to an earlier date to release wasps.");
        }
        LocalDate date = moment.outline().twins().date(today).orElseThrow();
        Point at = FieldWork.onLandscape(moment.outline().grid(), new Rectangle(cell.x, cell.y, 1, 1))
                .getLocation();
        form.change(document -> FieldWork.release(document, parasitoid, females, date, at));
        restart(today);
        messages.say("Added to management.releases: " + females + " " + parasitoid + " on " + date
                + ". They are set free with the next step.");
    }

    /** Drops the form's edits or, if it has none, goes back to the scenario before the last restart. */
    void undo() {
        if (form.pending()) {
            form.discard();
            messages.say("Discarded the changes in the form.");
        } else if (earlier.isEmpty()) {
            messages.say("There is no change to undo.");
        } else {
            undoing = true;
            form.replace(earlier.pop());
            restart(0);
            messages.say("Went back to the scenario before the last change.");
        }
    }

    boolean unsaved() {
        return form.differsFrom(saved);
    }

    void save(Filing filing) {
        Document document = form.document();
        filing.saveScenario(name, document, () -> saved = document);
    }

    void dispose() {
        form.dispose();
    }
}
