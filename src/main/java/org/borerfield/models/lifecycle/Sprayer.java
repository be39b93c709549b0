package org.borerfield.models.lifecycle;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.borerfield.io.Binary;

/** Decides each day what is sprayed. It looks at its own side's larvae, so the twin may spray on other days. */
final class Sprayer {
    private final Site site;
    private final List<Management.Spray> sprays;
    private int[] nextAllowed;

    /** The share of each group, by host, that today's sprays leave alive. */
    static final class Spared {
        final double[] small;
        final double[] large;
        final double[] wasps;

        private Spared(int slots) {
            small = new double[slots];
            Arrays.fill(small, 1);
            large = small.clone();
            wasps = small.clone();
        }
    }

    Sprayer(Site site) {
        this.site = site;
        sprays = site.keys().management().sprays();
        nextAllowed = new int[sprays.size()];
    }

    Spared spray(int day, Stand stand, Census census) {
        Spared spared = new Spared(site.hosts() + 1);
        for (int i = 0; i < sprays.size(); i++) {
            Management.Spray spray = sprays.get(i);
            Double threshold = spray.threshold();
            boolean called = threshold != null && day >= nextAllowed[i] && onCrops(stand, census) > threshold;
            if (called) {
                nextAllowed[i] = day + spray.interval();
            }
            boolean everywhere =
                    called || spray.dates().contains(site.keys().start().plusDays(day));
            for (int host = 0; host < site.hosts(); host++) {
                if (stand.age[host] >= 0 && (everywhere || spray.cropAges().contains(stand.age[host]))) {
                    spared.small[host] *= 1 - spray.killsSmall();
                    spared.large[host] *= 1 - spray.killsLarge();
                    spared.wasps[host] *= 1 - spray.killsWasps();
                }
            }
        }
        return spared;
    }

    private double onCrops(Stand stand, Census census) {
        double larvae = 0;
        int plants = 0;
        for (int host = 0; host < site.hosts(); host++) {
            if (stand.age[host] >= 0) {
                larvae += census.count(site.community().feeding(), host);
                plants += site.plants(host);
            }
        }
        return plants == 0 ? 0 : larvae / plants;
    }

    void save(DataOutput out) throws IOException {
        Binary.write(out, nextAllowed);
    }

    void restore(DataInput in) throws IOException {
        nextAllowed = Binary.readInts(in);
    }
}
