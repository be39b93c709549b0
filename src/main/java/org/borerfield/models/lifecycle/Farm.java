package org.borerfield.models.lifecycle;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.field.Chance;
import org.borerfield.field.Ecology;
import org.borerfield.field.Field;
import org.borerfield.field.Kernel;
import org.borerfield.field.Kind;
import org.borerfield.field.Layer;
import org.borerfield.field.Plant;
import org.borerfield.field.Roster;
import org.borerfield.field.Turn;
import org.borerfield.models.seasons.KeepsSeasons;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.scenario.Mixing;

/** One replicate of the individuals: opens each day, says who acts, and keeps the books. */
@SuppressWarnings("NullAway.Init") // The day's tables are made when the field is colonised or restored.
final class Farm implements Ecology, KeepsSeasons {
    final Site site;
    final boolean wellMixed;
    final boolean shuffled;
    private final Community community;
    private final Tally tally;
    private final Map<Kind, Kernel> kernels;
    private final Sprayer sprayer;
    private final SeasonBook book;

    private int today;
    private Day day;
    private MeanField felt;
    private double[][] stung = {};

    /** The {@code kernels} are for moths, wasps and, under their egg mass, ballooning hatchlings. */
    Farm(Site site, Tally tally, Mixing mixing, Map<Kind, Kernel> kernels) {
        this.site = site;
        this.tally = tally;
        this.kernels = kernels;
        community = site.community();
        wellMixed = mixing == Mixing.WELL_MIXED;
        shuffled = mixing == Mixing.SHUFFLED;
        sprayer = new Sprayer(site);
        book = new SeasonBook(site);
    }

    @Override
    public Roster roster() {
        return community.roster;
    }

    @Override
    public Plant plant() {
        return new HostPlant(this);
    }

    @Override
    public void colonise(Field field) {
        Chance chance = field.chance();
        for (Site.Founders founders : site.founders(stand())) {
            for (int left = chance.round(founders.number()); left > 0; left--) {
                field.introduce(founders.kind(), field.grid().anyPlant(founders.host(), chance))
                        .setReal(Community.REMAINING, founders.need().draw(chance) - founders.progress());
            }
        }
        previewDay(field);
    }

    /** Inspectors need a day's tables before the first step; a sprayer of their own leaves the real one untouched. */
    private void previewDay(Field field) {
        day = new Day(site, Math.min(today, site.days() - 1), new Sprayer(site), field::total);
    }

    @Override
    public List<Function<Field, Turn>> phases() {
        List<Kind> wasps = community.wasps.stream().map(wasp -> wasp.adult).toList();
        if (wellMixed) {
            // Stings fall anywhere on a host type, so all must be in before any larva steps.
            return List.of(field -> openDay(field, Turn.Plants.NONE, wasps::stream), this::shareStings);
        }
        return List.of(
                field -> openDay(field, Turn.Plants.INFESTED, () -> Stream.concat(wasps.stream(), borerStages())));
    }

    private Turn openDay(Field field, Turn.Plants plants, Supplier<Stream<Kind>> acting) {
        day = new Day(site, today, sprayer, field::total);
        if (wellMixed) {
            felt = new MeanField(site, field::total);
        }
        day.releases((release, wasp) -> release(field, release, wasp));
        for (int host = 0; host < site.hosts(); host++) {
            if (site.crop(host) == null
                    ? site.keys().start().plusDays(today).getDayOfYear() == 1
                    : day.stand.age[host] == 0) {
                field.grid().forEachPlant(host, cell -> field.setPlantTrait(Community.DAMAGE, cell, 0));
            }
        }
        return Turn.of(plants, acting.get().toList());
    }

    private Stream<Kind> borerStages() {
        return community.borers.stream()
                .flatMap(borer -> Stream.of(
                                borer.feeding,
                                List.of(borer.eggMass, borer.pupa, borer.moth),
                                day.stirs(borer) ? List.of(borer.dormant) : List.<Kind>of())
                        .flatMap(List::stream));
    }

    private void release(Field field, Management.Release release, WaspSpecies wasp) {
        Management.Point at = release.at();
        double[] shares = site.releaseShares(release);
        double reached = 0;
        int placed = 0;
        for (int host = 0; host < shares.length; host++) {
            reached += shares[host];
            for (; placed < Math.round(release.females() * reached); placed++) {
                int cell = at == null
                        ? field.grid().anyPlant(host, field.chance())
                        : field.grid().cell(at.x(), at.y());
                field.introduce(wasp.adult, cell)
                        .setWhole(Community.BORN, today + 1)
                        .setWhole(Community.LOAD, wasp.biology.broods());
            }
        }
    }

    private Turn shareStings(Field field) {
        stung = IntStream.range(0, site.hosts())
                .mapToObj(host -> MeanField.stung(
                        community.wasps.stream()
                                .mapToDouble(wasp -> field.sum(stingSum(wasp.index, host)))
                                .toArray(),
                        felt.attackable[host] * site.plants(host)))
                .toArray(double[][]::new);
        return Turn.of(Turn.Plants.INFESTED, borerStages().toList());
    }

    @Override
    public void afterStep(Field field) {
        today++;
        book.enter(today, field::total, host -> meanLoss(field, host));
    }

    private double meanLoss(Field field, int host) {
        Host.Crop crop = Objects.requireNonNull(site.crop(host));
        float[] borers = field.survey().map(community.inStems());
        int width = site.landscape().width();
        double loss = 0;
        for (int i = 0; i < borers.length; i++) {
            loss += site.landscape().host(i % width, i / width) == host ? crop.loss(borers[i]) : 0;
        }
        return loss / site.plants(host);
    }

    @Override
    public double[] densities(Field field) {
        return tally.densities(field::total);
    }

    @Override
    public List<SeasonRow> seasons() {
        return book.rows();
    }

    @Override
    public List<Layer> layers(Field field) {
        return FarmLayers.of(community, field);
    }

    @Override
    public Map<String, List<Kind>> scouted() {
        Map<String, List<Kind>> scouted = new LinkedHashMap<>();
        community.borers.forEach(borer -> scouted.put(borer.name, borer.feeding));
        community.wasps.forEach(wasp -> scouted.put(wasp.name, community.carrying(wasp)));
        return scouted;
    }

    @Override
    public double growth(int host) {
        Host.Crop crop = site.crop(host);
        int age = stand().age[host];
        return crop == null ? 1 : age < 0 ? 0 : Math.min(1, (age + 1.0) / crop.driesFrom());
    }

    @Override
    public void save(DataOutput out) throws IOException {
        sprayer.save(out);
        book.save(out);
    }

    @Override
    public void restore(DataInput in, Field field) throws IOException {
        sprayer.restore(in);
        book.restore(in);
        today = (int) field.time();
        previewDay(field);
    }

    int today() {
        return today;
    }

    Day day() {
        return day;
    }

    /** The plants as they are between steps. */
    Stand stand() {
        return new Stand(site, Math.min(today, site.days() - 1));
    }

    MeanField felt() {
        return felt;
    }

    int stingSum(int wasp, int host) {
        return wasp * site.hosts() + host;
    }

    double[] stung(int host) {
        return stung[host];
    }

    Kernel flight(Kind adult) {
        return kernels.getOrDefault(adult, Kernel.ANYWHERE);
    }

    Kernel ballooning(BorerSpecies borer) {
        return kernels.getOrDefault(borer.eggMass, Kernel.SAME_HOST);
    }
}
