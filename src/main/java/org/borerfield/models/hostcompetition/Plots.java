package org.borerfield.models.hostcompetition;

import java.util.List;
import java.util.Optional;
import org.borerfield.environment.Landscape;
import org.borerfield.environment.LandscapeKeys;
import org.borerfield.models.birthdeath.Cropping;
import org.borerfield.scenario.Scenario;
import org.borerfield.scenario.Settings;

/** Where the hosts stand, and when the crops come and go. */
record Plots(HostCompetition model, HostCompetitionKeys keys, Scenario scenario, Optional<Landscape> given)
        implements Cropping {
    private static final int USUAL_SIDE = 100;

    /** The landscape, if the scenario draws one whose shares may differ from those of the parameters. */
    static Optional<Landscape> drawn(HostCompetitionKeys keys, Scenario scenario) {
        LandscapeKeys landscape = keys.landscape();
        if (landscape.pattern() == LandscapeKeys.Pattern.PLOTS
                && landscape.hosts().isEmpty()
                && landscape.patches().isEmpty()
                && landscape.border() == null
                && landscape.file() == null) {
            return Optional.empty();
        }
        Settings.Plot field = scenario.settings().field();
        return Optional.of(lay(keys, field.widthOr(USUAL_SIDE), field.heightOr(USUAL_SIDE), scenario));
    }

    private static Landscape lay(HostCompetitionKeys keys, int width, int height, Scenario scenario) {
        List<LandscapeKeys.Share> shares = keys.parameters().hosts().entrySet().stream()
                .map(host ->
                        new LandscapeKeys.Share(host.getKey(), host.getValue().share()))
                .toList();

        return Landscape.of(keys.landscape(), shares, width, height, scenario);
    }

    @Override
    public List<String> hosts() {
        return model.hosts().stream().map(HostCompetition.Host::name).toList();
    }

    @Override
    public Landscape landscape(int width, int height) {
        return lay(keys, width, height, scenario);
    }

    @Override
    public boolean isCrop(int host) {
        return model.hosts().get(host).seasonal();
    }

    @Override
    public boolean admits(int species, int host, double time) {
        return model.hosts().get(host).larvae().get(species).suited()
                && (!isCrop(host) || model.year().at(time) > 0);
    }

    @Override
    public boolean sownAt(double time) {
        return model.year().sownAt(time);
    }

    @Override
    public double growth(int host, double time) {
        return isCrop(host) ? model.year().growth(time) : 1;
    }

    @Override
    public double flight() {
        return keys.mothFlight();
    }
}
