package org.borerfield.models.lifecycle;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.borerfield.environment.Weather;

/** The state of the plants on one day. Arrays go by host, and end with bare ground. */
final class Stand {
    private static final int RAIN_DAYS = 30;

    /** Whether young larvae can feed. */
    final boolean[] green;
    /** Days since sowing; -1 for grasses and stubble. */
    final int[] age;
    /** The share of stems that are drying, which sends larvae into diapause. */
    final double[] drying;
    /** Whether dormant larvae may wake. */
    final boolean[] waking;
    /** Pull on egg-laying moths, from 0 to 1. */
    final double[] attraction;
    /** The share of the insects in the stems that today's harvest or cutting leaves. */
    final double[] left;

    Stand(Site site, int day) {
        int slots = site.hosts() + 1;
        green = new boolean[slots];
        age = new int[slots];
        drying = new double[slots];
        waking = new boolean[slots];
        attraction = new double[slots];
        left = new double[slots];
        Arrays.fill(age, -1);
        Arrays.fill(left, 1);
        boolean wet = recentRain(site.weather(), day) >= site.keys().calendar().dryBelow();
        for (int host = 0; host < site.hosts(); host++) {
            waking[host] = wet;
            Host.Crop crop = site.crop(host);
            if (crop == null) {
                grass(site, host, day, wet);
            } else {
                crop(site, crop, host, day);
            }
        }
    }

    /** Rain over the last 30 days; early in a run, the days so far scaled up. */
    private static double recentRain(Weather weather, int day) {
        int first = Math.max(0, day - RAIN_DAYS + 1);
        double rain = 0;
        for (int past = first; past <= day; past++) {
            rain += weather.rain(past);
        }
        return rain * RAIN_DAYS / (day - first + 1);
    }

    private void grass(Site site, int host, int day, boolean wet) {
        green[host] = true;
        drying[host] = wet ? 0 : site.community().hosts.get(host).drying();
        attraction[host] = 1 - drying[host];
        LocalDate today = site.keys().start().plusDays(day);
        for (Management.Clearing clearing : site.keys().management().clearings()) {
            if (clearing.host().equals(site.landscape().hosts().get(host))) {
                LocalDate cut = clearing.day().atYear(today.getYear());
                long since = ChronoUnit.DAYS.between(
                        cut.isAfter(today) ? clearing.day().atYear(today.getYear() - 1) : cut, today);
                left[host] *= since == 0 ? 1 - clearing.share() : 1;
                attraction[host] *= 1 - clearing.share() * Math.max(0, 1 - since / (double) clearing.regrowth());
            }
        }
    }

    private void crop(Site site, Host.Crop crop, int host, int day) {
        Management management = site.keys().management();
        drying[host] = 1;
        site.season(host, day).ifPresent(season -> {
            if (day < season.harvested()) {
                age[host] = day - season.sown();
                green[host] = age[host] >= crop.emerges();
                drying[host] = age[host] >= crop.driesFrom() ? 1 : 0;
                waking[host] &= drying[host] == 0;
                Management.Intercrop intercrop = management.intercrop();
                attraction[host] = crop.attraction(age[host]) * (intercrop == null ? 1 : 1 - intercrop.repels());
            }
        });
        // Looked up by yesterday, since the next crop may be sown on the day of harvest.
        site.season(host, day - 1).ifPresent(season -> {
            Management.StubbleRemoval removal = management.stubbleRemoval();
            left[host] = (day == season.harvested() ? crop.stubble() : 1)
                    * (removal != null && day == season.harvested() + removal.afterHarvest() ? 1 - removal.share() : 1);
        });
    }
}
