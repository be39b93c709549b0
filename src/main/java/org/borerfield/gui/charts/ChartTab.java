package org.borerfield.gui.charts;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.borerfield.gui.live.Moment;
import org.borerfield.gui.live.Outline;
import org.borerfield.gui.look.Pile;
import org.borerfield.gui.look.Ui;
import org.borerfield.models.Series;
import org.jspecify.annotations.Nullable;

/** A page of charts that keeps up with the run. It draws only while it is in view, and less often if that is slow. */
public abstract class ChartTab {
    private static final int LEAST_MILLIS = 150;
    /** Charts get no more than one part in this many of the event thread's time. */
    private static final int SHARE = 6;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel plates = new JPanel(new GridBagLayout());
    private final List<PlatePanel> shown = new ArrayList<>();
    private final JTextArea caption = Ui.padded(Ui.quiet(Ui.paragraph("")), 2, 10, 6, 10);
    private final Pile head = new Pile();
    private final Timer rest = new Timer(LEAST_MILLIS, event -> draw());
    private @Nullable Moment moment;
    private boolean stale;
    private boolean keepZoom;

    ChartTab() {
        rest.setRepeats(false);
        panel.setBackground(Color.WHITE);
        plates.setBackground(Color.WHITE);
        head.setOpaque(false);
        Pile foot = new Pile();
        foot.setOpaque(false);
        foot.add(caption);
        panel.add(head, BorderLayout.NORTH);
        panel.add(Ui.scrolling(plates));
        panel.add(foot, BorderLayout.SOUTH);
        panel.addHierarchyListener(event -> SwingUtilities.invokeLater(this::draw));
    }

    /** The pages that a run has something for, by title. */
    public static Map<String, ChartTab> all(Outline outline) {
        Map<String, ChartTab> tabs = new LinkedHashMap<>();
        tabs.put("Densities", new DensityTab(outline));
        tabs.put("Gap", new GapTab());
        tabs.put("Phase plane", new PhaseTab(outline));
        if (!outline.equations().seasons().isEmpty()) {
            tabs.put(outline.twins().evidence().observed().isEmpty() ? "Seasons" : "Observed", new SeasonTab());
        }
        return tabs;
    }

    abstract List<Plate> plates(Moment now);

    abstract String caption(Moment now);

    /** The room that the last chart needs beyond the others', for the axis that they share, in points. */
    int axisRoom() {
        return 0;
    }

    /** The positions of a run's series that pass a test. */
    static int[] series(Outline outline, Predicate<Series> wanted) {
        List<Series> all = outline.twins().series();
        return IntStream.range(0, all.size())
                .filter(i -> wanted.test(all.get(i)))
                .toArray();
    }

    final void setControls(JComponent... controls) {
        head.add(Ui.padded(Ui.row(controls), 6, 10, 2, 10));
    }

    /** After a choice among the controls. */
    final void redraw() {
        stale = true;
        keepZoom = false;
        rest.stop();
        draw();
    }

    public final JComponent panel() {
        return panel;
    }

    public final void show(Moment next) {
        Moment last = moment;
        keepZoom &= last != null && last.outline().number() == next.outline().number();
        stale |= !keepZoom || last == null || last.time() != next.time();
        moment = next;
        draw();
    }

    private void draw() {
        Moment now = moment;
        if (now == null || !stale || !panel.isShowing() || rest.isRunning()) {
            return;
        }
        stale = false;
        List<Plate> next = plates(now);
        if (next.size() != shown.size()) {
            makeRoom(next.size());
        }
        for (int i = 0; i < next.size(); i++) {
            shown.get(i).show(next.get(i), keepZoom);
        }
        keepZoom = true;
        if (!caption.getText().equals(caption(now))) {
            caption.setText(caption(now));
        }
        long millis = shown.stream().mapToLong(PlatePanel::paintNanos).sum() / 1_000_000;
        rest.setInitialDelay((int) Math.max(LEAST_MILLIS, Math.min(SHARE * millis, 2000)));
        rest.restart();
    }

    private void makeRoom(int count) {
        shown.clear();
        plates.removeAll();
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.weightx = 1;
        place.weighty = 1;
        place.fill = GridBagConstraints.BOTH;
        for (int i = 0; i < count; i++) {
            PlatePanel plate = new PlatePanel();
            plate.setPreferredSize(new Dimension(0, Ui.px(105 + (i == count - 1 ? axisRoom() : 0))));
            shown.add(plate);
            plates.add(plate, place);
        }
        plates.revalidate();
    }
}
