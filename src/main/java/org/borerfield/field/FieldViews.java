package org.borerfield.field;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sim.field.grid.IntGrid2D;
import sim.field.grid.SparseGrid2D;

/**
 * A field as MASON's grids, which its stock portrayals draw. A grid costs nothing until it is asked for; from then on it
 * is brought up to date after every step, restart and checkpoint. They are copies, so writing to one changes no run.
 */
public final class FieldViews implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Field field;
    private final Map<BitSet, IntGrid2D> counts = new LinkedHashMap<>();
    private final Map<BitSet, SparseGrid2D> individuals = new LinkedHashMap<>();
    private @Nullable IntGrid2D hosts;

    FieldViews(Field field) {
        this.field = field;
    }

    /** Each cell's position in {@link Grid#hosts}, or {@link Grid#bare}. */
    public IntGrid2D hosts() {
        if (hosts == null) {
            Grid grid = field.grid();
            hosts = new IntGrid2D(grid.width(), grid.height());
            for (int x = 0; x < grid.width(); x++) {
                for (int y = 0; y < grid.height(); y++) {
                    hosts.set(x, y, grid.host(grid.cell(x, y)));
                }
            }
        }
        return hosts;
    }

    /** The number of insects of those kinds in each cell. */
    public IntGrid2D counts(List<Kind> kinds) {
        return counts.computeIfAbsent(indices(kinds), wanted -> {
            IntGrid2D view = new IntGrid2D(field.grid().width(), field.grid().height());
            count(wanted, view);
            return view;
        });
    }

    /** An {@link InsectView} for each insect of those kinds. It takes an object each, so prefer counts for millions. */
    public SparseGrid2D individuals(List<Kind> kinds) {
        return individuals.computeIfAbsent(indices(kinds), wanted -> {
            SparseGrid2D view =
                    new SparseGrid2D(field.grid().width(), field.grid().height());
            place(wanted, view);
            return view;
        });
    }

    private static BitSet indices(List<Kind> kinds) {
        BitSet indices = new BitSet();
        kinds.forEach(kind -> indices.set(kind.index()));
        return indices;
    }

    void refresh() {
        counts.forEach(this::count);
        individuals.forEach(this::place);
    }

    /** A new run gives the same identities to other insects. */
    void forgetIndividuals() {
        for (SparseGrid2D view : individuals.values()) {
            for (Object insect : view.clear()) {
                ((InsectView) insect).leave();
            }
        }
    }

    private void count(BitSet kinds, IntGrid2D view) {
        Grid grid = field.grid();
        view.setTo(0);
        walk(kinds, (kind, cell, id) -> view.field[grid.x(cell)][grid.y(cell)]++);
    }

    /** An insect keeps its object from step to step, so that an inspector or a trail stays with it. */
    private void place(BitSet kinds, SparseGrid2D view) {
        Map<Long, InsectView> unseen = new HashMap<>();
        for (Object shown : view.getAllObjects()) {
            InsectView insect = (InsectView) shown;
            unseen.put(insect.id(), insect);
        }
        Grid grid = field.grid();
        walk(kinds, (kind, cell, id) -> {
            InsectView known = unseen.remove(id);
            InsectView insect = known == null ? new InsectView(field, id) : known;
            if (insect.update(kind, cell)) {
                view.setObjectLocation(insect, grid.x(cell), grid.y(cell));
            }
        });
        for (InsectView gone : unseen.values()) {
            view.remove(gone);
            gone.leave();
        }
    }

    private void walk(BitSet indices, Survey.Sighting sighting) {
        List<Kind> kinds =
                indices.stream().mapToObj(field.ecology().roster().kinds()::get).toList();
        for (Tile tile : field.tiles) {
            Survey.walk(tile, kinds, sighting);
        }
    }
}
