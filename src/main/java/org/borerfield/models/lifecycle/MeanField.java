package org.borerfield.models.lifecycle;

import java.util.Arrays;
import java.util.List;
import org.borerfield.field.Kind;

/** What an insect feels where there is no space: the mean numbers per plant of its host type, at the start of a day. */
final class MeanField {
    /** By borer, then host: the chance of outliving the day's crowding. */
    final double[][] outlivesCrowd;
    /** By host: large larvae per plant, of all borers together. */
    final double[] attackable;

    MeanField(Site site, Census census) {
        Community community = site.community();
        List<Kind> large = community.attackable();
        outlivesCrowd = new double[community.borers.size()][site.hosts() + 1];
        attackable = new double[site.hosts() + 1];
        double[] larvae = new double[community.borers.size()];
        for (int host = 0; host < site.hosts(); host++) {
            for (BorerSpecies borer : community.borers) {
                larvae[borer.index] = census.count(borer.feeding, host) / site.plants(host);
            }
            for (BorerSpecies borer : community.borers) {
                outlivesCrowd[borer.index][host] = community.outlivesCrowd(borer.index, host, larvae, 0);
            }
            attackable[host] = census.count(large, host) / site.plants(host);
        }
    }

    /**
     * The chance that a large larva is first stung by each parasitoid, when stings fall at random.
     *
     * @param stings by parasitoid, on all plants of the host
     * @param larvae the large larvae on those plants
     */
    static double[] stung(double[] stings, double larvae) {
        double all = Arrays.stream(stings).sum();
        double any = all == 0 || larvae == 0 ? 0 : -StrictMath.expm1(-all / larvae);
        return Arrays.stream(stings).map(own -> any == 0 ? 0 : any * own / all).toArray();
    }
}
