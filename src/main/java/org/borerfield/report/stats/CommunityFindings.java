package org.borerfield.report.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borerfield.io.Numbers;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Figure;
import org.borerfield.stats.community.Abundances;
import org.borerfield.stats.community.Diversity;
import org.borerfield.stats.community.Niche;
import org.borerfield.stats.community.Similarity;
import org.borerfield.stats.sampling.Surveys;

/** The statistics of a table of sites by species. */
public final class CommunityFindings {
    private static final int MOST_COMPARED = 500;

    private CommunityFindings() {}

    public static Findings diversity(SpeciesTable source) {
        Findings findings = new Findings("Diversity", source.table());
        Abundances table = source.read(findings);
        Section sites = findings.section("sites", "Each site", "site");
        double[] shannon = new double[table.sites().size()];
        for (int site = 0; site < shannon.length; site++) {
            Diversity diversity = new Diversity(table.at(site));
            indices(sites.entry(table.sites().get(site)), diversity);
            shannon[site] = diversity.shannon().orElse(0);
        }
        double[] pooled = table.pooled();
        Diversity all = new Diversity(pooled);
        if (shannon.length > 1) {
            indices(findings.single("pooled", "All sites together"), all);
            int best = IntStream.range(0, shannon.length)
                    .boxed()
                    .max(Comparator.comparingDouble(site -> shannon[site]))
                    .orElseThrow();
            if (shannon[best] > 0) {
                findings.say("The most diverse site is " + table.sites().get(best) + " (Shannon "
                        + Numbers.brief(shannon[best]) + ").");
                findings.chart(
                        "shannon",
                        "Shannon's index at each site.",
                        () -> StatsCharts.bars(
                                "Diversity", "Site", "Shannon's H (nats)", table.sites(), Map.of("H", shannon)));
            }
        }
        findings.say(shannon.length > 1 ? "All together" : Groups.ALL, meaning(all));
        List<Integer> ranked = IntStream.range(0, pooled.length)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -pooled[s]))
                .toList();
        Section species = findings.section("species", "Each species", "species").downwards();
        ranked.forEach(s -> species.entry(table.species().get(s))
                .put("individuals", "Individuals", pooled[s])
                .put(
                        "share",
                        "Relative abundance",
                        Figure.unless(
                                all.individuals() == 0, "nothing was found", () -> pooled[s] / all.individuals())));
        findings.chart(
                "abundance",
                "Species in order of abundance, over all sites.",
                () -> StatsCharts.bars(
                        "Rank and abundance",
                        "Species",
                        "Individuals",
                        ranked.stream().map(table.species()::get).toList(),
                        Map.of("N", ranked.stream().mapToDouble(s -> pooled[s]).toArray())));
        return findings;
    }

    static void indices(Section.Entry entry, Diversity diversity) {
        entry.put("richness", "Species", diversity.richness())
                .put("individuals", "Individuals", diversity.individuals())
                .put("shannon", "Shannon", diversity.shannon())
                .put("gini_simpson", "Gini-Simpson", diversity.giniSimpson())
                .put("gini_simpson_unbiased", "Unbiased Gini-Simpson", diversity.giniSimpsonUnbiased())
                .put("margalef", "Margalef", diversity.margalef())
                .put("pielou", "Pielou", diversity.pielou());
    }

    private static String meaning(Diversity diversity) {
        if (diversity.richness() < 2) {
            return "evenness is " + diversity.pielou() + ".";
        }
        double h = diversity.shannon().value();
        return "diversity is " + (h < 1.5 ? "low" : h <= 3.5 ? "moderate" : "high") + ", that of "
                + Numbers.brief(Math.exp(h)) + " equally common species; two individuals differ in species "
                + Numbers.percent(diversity.giniSimpson().value()) + " of the time.";
    }

    public static Findings similarity(SpeciesTable source) {
        Findings findings = new Findings("Similarity of sites", source.table());
        Abundances table = source.read(findings);
        limit(source, table.sites(), "sites");
        pairs(findings, table.sites(), "sites", "Sørensen", (entry, pair) -> {
            Similarity similarity = Similarity.of(table.at(pair[0]), table.at(pair[1]));
            entry.put("shared", "Shared", similarity.shared())
                    .put("first_only", "First only", similarity.firstOnly())
                    .put("second_only", "Second only", similarity.secondOnly())
                    .put("sorensen", "Sørensen", similarity.sorensen())
                    .put("jaccard", "Jaccard", similarity.jaccard())
                    .put("bray_curtis_similarity", "Bray-Curtis similarity", similarity.brayCurtis());
            return similarity.sorensen();
        });
        return findings;
    }

    public static Findings niche(SpeciesTable source) {
        Findings findings = new Findings("Niches", source.table());
        Abundances table = source.read(findings);
        limit(source, table.species(), "species");
        niches(findings, table);
        return findings;
    }

    static void niches(Findings findings, Abundances table) {
        Section section = findings.section(
                        "species", "Niche breadth over " + table.sites().size() + " resources", "species")
                .downwards();
        double[][] use =
                IntStream.range(0, table.species().size()).mapToObj(table::of).toArray(double[][]::new);
        Map<String, double[]> shares = new LinkedHashMap<>();
        for (int s = 0; s < use.length; s++) {
            double total = Arrays.stream(use[s]).sum();
            section.entry(table.species().get(s))
                    .put("individuals", "Individuals", total)
                    .put("levins", "Levins' B", Niche.breadth(use[s]))
                    .put("levins_standard", "Standardised (0 to 1)", Niche.standardBreadth(use[s]));
            if (total > 0 && shares.size() < Findings.MOST_GROUPS) {
                shares.put(
                        table.species().get(s),
                        Arrays.stream(use[s]).map(n -> 100 * n / total).toArray());
            }
        }
        if (shares.size() > 1 && table.sites().size() > 1) {
            int widest = IntStream.range(0, use.length)
                    .boxed()
                    .max(Comparator.comparingDouble(s -> Niche.breadth(use[s]).orElse(0)))
                    .orElseThrow();
            findings.say("The broadest niche is that of " + table.species().get(widest) + ", as if it used "
                    + Numbers.brief(Niche.breadth(use[widest]).value()) + " resources equally.");
        }
        if (!shares.isEmpty() && table.sites().size() > 1) {
            findings.chart(
                    "niches",
                    "How each species" + (use.length > Findings.MOST_GROUPS ? " (the first eight)" : "")
                            + " is shared among the resources.",
                    () -> StatsCharts.bars(
                            "Use of resources", "Resource", "Share of the species (%)", table.sites(), shares));
        }
        pairs(findings, table.species(), "species", "Pianka's overlap", (entry, pair) -> {
            Figure overlap = Niche.overlap(use[pair[0]], use[pair[1]]);
            entry.put("pianka", "Pianka's overlap", overlap);
            return overlap;
        });
    }

    private static void limit(SpeciesTable source, List<String> names, String what) {
        if (names.size() > MOST_COMPARED) {
            throw source.table()
                    .refuse(
                            "has " + names.size() + " " + what
                                    + ", beyond the limit of 500 for comparing every pair. Join some, or check --site and --species.");
        }
    }

    /** A row for each pair, and a sentence on the most and the least alike. */
    private static void pairs(
            Findings findings,
            List<String> names,
            String what,
            String index,
            BiFunction<Section.Entry, int[], Figure> compare) {
        if (names.size() < 2) {
            findings.say(index + " is undefined, because it needs two " + what + " and there is one.");
            return;
        }
        Section section =
                findings.section("pairs", "Each pair of " + what, "first").downwards();
        TreeMap<Double, String> ranked = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                Figure figure = compare.apply(
                        section.entry(names.get(i)).put("second", "Second", names.get(j)), new int[] {i, j});
                if (figure.isDefined()) {
                    ranked.putIfAbsent(
                            figure.value(),
                            names.get(i) + " and " + names.get(j) + " (" + Numbers.brief(figure.value()) + ")");
                }
            }
        }
        List<String> order = List.copyOf(ranked.values());
        findings.say(
                order.isEmpty()
                        ? index + " is undefined, because too little was found."
                        : index + " runs from 0, nothing in common, to 1, the same: "
                                + (order.size() == 1
                                        ? order.get(0)
                                        : "most alike are " + order.get(order.size() - 1) + ", least " + order.get(0))
                                + ".");
    }

    /** Each site is a quadrat of that area, in m². */
    public static Findings quadrats(SpeciesTable source, double area) {
        Findings findings = new Findings("Density and frequency in quadrats", source.table());
        Abundances table = source.read(findings);
        double[] areas =
                DoubleStream.generate(() -> area).limit(table.sites().size()).toArray();
        Section section = findings.section(
                        "species", areas.length + " quadrats of " + Numbers.brief(area) + " m²", "species")
                .downwards();
        for (int s = 0; s < table.species().size(); s++) {
            Counts counts = Counts.of(table.of(s));
            double occupied = counts.sum(n -> n > 0 ? 1 : 0);
            section.entry(table.species().get(s))
                    .put("individuals", "Individuals", counts.total())
                    .put("density", "Density (per m²)", Surveys.density(table.of(s), areas))
                    .put("frequency_percent", "Frequency (%)", counts.occupied().map(share -> 100 * share))
                    .put(
                            "abundance",
                            "Per occupied quadrat",
                            Figure.unless(occupied == 0, "it was in no quadrat", () -> counts.total() / occupied));
            findings.say(table.species().get(s) + ": " + Numbers.brief(counts.mean() / area) + " per m², found in "
                    + Numbers.percent(occupied / areas.length) + " of the quadrats.");
        }
        findings.chart(
                "density",
                "Mean density over all quadrats.",
                () -> StatsCharts.bars(
                        "Density",
                        "Species",
                        "Individuals per m²",
                        table.species(),
                        Map.of(
                                "Density",
                                Arrays.stream(table.pooled())
                                        .map(total -> total / (area * areas.length))
                                        .toArray())));
        return findings;
    }
}
