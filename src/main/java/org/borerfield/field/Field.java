package org.borerfield.field;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;

/**
 * One replicate's field. MASON's schedule holds the phases of a step, and each phase steps the tiles in parallel; with
 * every insect on the schedule itself, its heap would take most of the time.
 */
public final class Field extends SimState {
    private static final long serialVersionUID = 1L;
    private static final long NOBODY = -1;

    private final Grid grid;
    private final Ecology ecology;
    private final long stream;
    private final long limit;
    private final Crew crew;
    private final Ledger ledger;
    private final long[] totals;
    private final Traits introduced = new Traits(new Rows(1));
    private final AtomicLong birthsThisPhase = new AtomicLong();
    final Tile[] tiles;

    double time;
    long steps;
    long agentSteps;
    private long insects;
    private double[] sums = {};
    private Chance chance;
    private long followed = NOBODY;
    private @Nullable Cause fate;

    /** An empty field; {@link #start} colonises it. It stops when it holds more than {@code limit} insects. */
    public Field(Grid grid, Ecology ecology, long seed, int replicate, long limit, Workers workers) {
        super(seed);
        this.grid = grid;
        this.ecology = ecology;
        this.limit = limit;
        // Not MASON's own generator, which keeps only 32 bits of a seed.
        stream = Chance.branch(seed, replicate);
        chance = new Chance(stream);
        Roster roster = ecology.roster();
        tiles = IntStream.range(0, grid.tiles())
                .mapToObj(index -> new Tile(index, roster))
                .toArray(Tile[]::new);
        ledger = new Ledger(roster);
        totals = new long[roster.kinds().size() * (grid.bare() + 1)];
        crew = new Crew(this, tiles, workers);
    }

    /** The most heap that a field takes before its insects, in bytes. */
    public static long groundBytes(long cells, Roster roster) {
        return cells * (8 + (long) Integer.BYTES * roster.columns + (long) Double.BYTES * roster.plantTraits);
    }

    /** The most heap that an insect takes: its row, room to grow and, if all may travel in one step, as much in outboxes. */
    public static long insectBytes(Roster roster, boolean allTravel) {
        return (allTravel ? 8L : 5L) * Integer.BYTES * roster.stride() / 2;
    }

    @Override
    public void start() {
        open();
        ecology.colonise(this);
        settle();
    }

    /** In place of {@link #start}: takes up the state that {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        open();
        FieldState.read(this, in);
        settle();
        ecology.restore(in, this);
    }

    /** Writes the state between two steps, as plain numbers. */
    public void save(DataOutput out) throws IOException {
        FieldState.write(this, out);
        ecology.save(out);
    }

    private void open() {
        super.start();
        List<Function<Field, Turn>> phases = ecology.phases();
        for (int i = 0; i < phases.size(); i++) {
            int order = i;
            schedule.scheduleRepeating(state -> runPhase(phases.get(order), order), order, 1);
        }
        schedule.scheduleRepeating(state -> endStep(), phases.size(), 1);
    }

    /** Takes one step of the model. */
    public void step() {
        schedule.step(this);
    }

    private void runPhase(Function<Field, Turn> phase, int order) {
        if (order == 0) {
            Arrays.fill(sums, 0);
            agentSteps += insects;
        }
        birthsThisPhase.set(0);
        long phaseStream = Chance.branch(Chance.branch(stream, steps), order);
        chance = new Chance(phaseStream);
        long birthsBefore = ledger.births();
        Turn turn = phase.apply(this);
        if (!turn.equals(Turn.NOBODY)) {
            crew.act(turn, phaseStream).forEach(this::collectSums);
        }
        // The guard during the phase counts in lots, so this exact check makes the stop the same on any threads.
        if (ledger.births() - birthsBefore > limit) {
            throw new PopulationLimitException(limit);
        }
        if (turn.recount()) {
            settle();
        }
    }

    private void collectSums(Tile tile) {
        if (tile.sums.length > sums.length) {
            sums = Arrays.copyOf(sums, tile.sums.length);
        }
        for (int sum = 0; sum < tile.sums.length; sum++) {
            sums[sum] += tile.sums[sum];
            tile.sums[sum] = 0;
        }
    }

    private void endStep() {
        settle();
        time = ecology.endOfStep(time);
        steps++;
        ecology.afterStep(this);
    }

    private void settle() {
        Arrays.fill(totals, 0);
        for (Tile tile : crew.settle()) {
            for (int i = 0; i < totals.length; i++) {
                totals[i] += tile.totals[i];
            }
        }
        insects = Arrays.stream(totals).sum();
        if (insects > limit) {
            throw new PopulationLimitException(limit);
        }
    }

    /** Stops an outbreak within the step, since one step can multiply a population past any heap. */
    void guardBirths(long births) {
        if (birthsThisPhase.addAndGet(births) > limit) {
            throw new PopulationLimitException(limit);
        }
    }

    /** Puts an individual on the field from outside, while colonising or preparing a phase. Set its traits at once. */
    public Traits introduce(Kind kind, int cell) {
        if (ledger.birth(kind) % Insect.BIRTH_LOT == 0) {
            guardBirths(Insect.BIRTH_LOT);
        }
        Tile tile = tiles[cell >> Grid.TILE_BITS];
        tile.inhabited = true;
        return introduced.open(tile.residents(kind.index()), tile, cell);
    }

    /** The random stream for colonising and for preparing a phase. */
    public Chance chance() {
        return chance;
    }

    public Grid grid() {
        return grid;
    }

    public Ecology ecology() {
        return ecology;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** A read-only view, for maps and inspectors between steps. */
    public Survey survey() {
        return new Survey(this);
    }

    /** Model time; during a step, the time at its start. */
    public double time() {
        return time;
    }

    /** Whether its time is that time or later, rounding apart. */
    public boolean reached(double wanted) {
        return time >= wanted - 1e-9 * Math.max(1, wanted);
    }

    /** The present value of each of the model's series. */
    public double[] densities() {
        return ecology.densities(this);
    }

    /** Living insects, summed over the steps so far. */
    public long agentSteps() {
        return agentSteps;
    }

    public long insects() {
        return insects;
    }

    public long total(Kind kind) {
        int hosts = grid.bare() + 1;
        return Arrays.stream(totals, kind.index() * hosts, (kind.index() + 1) * hosts)
                .sum();
    }

    public long total(Kind kind, int host) {
        return totals[kind.index() * (grid.bare() + 1) + host];
    }

    /** How many of a counted kind are in a cell. */
    public int count(Kind kind, int cell) {
        return tiles[cell >> Grid.TILE_BITS].count(kind.column(), cell);
    }

    public double plantTrait(int trait, int cell) {
        return tiles[cell >> Grid.TILE_BITS].plantTrait(trait, cell);
    }

    /** Sets a plant's trait from outside, while colonising or preparing a phase. */
    public void setPlantTrait(int trait, int cell, double value) {
        tiles[cell >> Grid.TILE_BITS].setPlantTrait(trait, cell, value);
    }

    /** What individuals added to a sum in the finished phases of this step, or of the last one. */
    public double sum(int sum) {
        return sum < sums.length ? sums[sum] : 0;
    }

    /** Notes from now on how the insect with this identity ends. Following changes nothing in the run. */
    public void follow(long id) {
        followed = id;
        fate = null;
    }

    /** How the followed insect ended; empty while it lives. */
    public Optional<Cause> fate() {
        return Optional.ofNullable(fate);
    }

    void mourn(Traits dead, Cause cause) {
        if (followed != NOBODY && dead.rows.id(dead.at) == followed) {
            fate = cause;
        }
    }
}
