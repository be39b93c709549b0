package org.borerfield.models.lifecycle;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.borerfield.field.Kind;
import org.borerfield.io.Binary;
import org.borerfield.models.seasons.SeasonRow;

/** Sums up each crop season from daily counts on the crops, as a field survey would. */
final class SeasonBook {
    private final Site site;
    private final List<Integer> crops;
    private final int kinds;
    /** By season: insect-days for each kind, then the three entries below. */
    private final Map<String, double[]> pages = new LinkedHashMap<>();

    private final int plantDays;
    private final int plantsHarvested;
    private final int yieldLost;

    SeasonBook(Site site) {
        this.site = site;
        crops = IntStream.range(0, site.hosts())
                .filter(host -> site.crop(host) != null)
                .boxed()
                .toList();
        kinds = site.community().roster.kinds().size();
        plantDays = kinds;
        plantsHarvested = kinds + 1;
        yieldLost = kinds + 2;
    }

    /** Enters the morning of a day; {@code loss} gives a crop's mean share of yield lost, and is asked at harvest. */
    void enter(int day, Census census, IntToDoubleFunction loss) {
        for (int host : crops) {
            // Looked up by yesterday, since the next crop may be sown on the day of harvest.
            site.season(host, day - 1)
                    .filter(season -> season.sown() >= 0 && day <= season.harvested())
                    .ifPresent(season -> {
                        double[] page = pages.computeIfAbsent(season.name(), name -> new double[kinds + 3]);
                        if (day - season.sown() >= site.keys().calendar().sampledFrom() || day == season.harvested()) {
                            site.community()
                                    .roster
                                    .kinds()
                                    .forEach(kind -> page[kind.index()] += census.count(kind, host));
                            page[plantDays] += site.plants(host);
                        }
                        if (day == season.harvested()) {
                            page[plantsHarvested] += site.plants(host);
                            page[yieldLost] += site.plants(host) * loss.applyAsDouble(host);
                        }
                    });
        }
    }

    List<SeasonRow> rows() {
        Community community = site.community();
        int cropPlants = crops.stream().mapToInt(site::plants).sum();
        List<SeasonRow> rows = new ArrayList<>();
        pages.forEach((season, page) -> {
            if (page[plantsHarvested] == cropPlants) {
                ToDoubleFunction<List<Kind>> per100 = some -> 100
                        * some.stream().mapToDouble(kind -> page[kind.index()]).sum()
                        / page[plantDays];
                double loss = page[yieldLost] / cropPlants;
                double allLarge = 0;
                for (BorerSpecies borer : community.borers) {
                    double parasitised = per100.applyAsDouble(borer.parasitised);
                    double large = parasitised + per100.applyAsDouble(List.of(borer.large));
                    rows.add(new SeasonRow(
                            season, borer.name, per100.applyAsDouble(borer.feeding), parasitised / large, loss));
                    allLarge += large;
                }
                for (WaspSpecies wasp : community.wasps) {
                    double broods = per100.applyAsDouble(community.carrying(wasp));
                    rows.add(new SeasonRow(season, wasp.name, broods, broods / allLarge, loss));
                }
            }
        });
        return rows;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(pages.size());
        for (Map.Entry<String, double[]> page : pages.entrySet()) {
            Binary.write(out, page.getKey());
            Binary.write(out, page.getValue());
        }
    }

    void restore(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            pages.put(Binary.readText(in), Binary.readDoubles(in));
        }
    }
}
