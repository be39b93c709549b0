package org.borerfield.models.hostcompetition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;

/** Otieno's equations 4.1.9 and 4.1.10 on each host, with her seasons. The state is each species on each host. */
record HostCompetitionEquations(HostCompetition model) implements Dynamics {

    @Override
    public List<String> populations() {
        return model.hosts().stream().flatMap(host -> model.species().stream()).toList();
    }

    @Override
    public double[] initial() {
        double[] density = new double[model.hosts().size() * model.species().size()];
        int index = 0;
        for (HostCompetition.Host host : model.hosts()) {
            for (int i = 0; i < model.species().size(); i++) {
                density[index++] = !host.seasonal() && host.larvae().get(i).suited()
                        ? model.initial().get(i)
                        : 0;
            }
        }
        jump(0, density);
        return density;
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        boolean youngCrops = model.year().at(time) > 0;
        int first = 0;
        for (HostCompetition.Host host : model.hosts()) {
            List<HostCompetition.Larvae> larvae = host.larvae();
            for (int i = 0; i < larvae.size(); i++) {
                HostCompetition.Larvae own = larvae.get(i);
                double crowding = 0;
                for (int k = 0; k < larvae.size(); k++) {
                    crowding += (k == i ? 1 : larvae.get(k).effectOnRival()) * density[first + k];
                }
                double rate = own.rate().at(time);

                growth[first + i] = host.seasonal() && !youngCrops ? -rate : rate * own.room(crowding, time);
            }
            first += larvae.size();
        }
    }

    @Override
    public List<Forcing> forcings() {
        List<Forcing> forcings = new ArrayList<>();
        model.hosts()
                .forEach(host -> host.larvae().forEach(one -> forcings.addAll(List.of(one.rate(), one.capacity()))));
        if (model.hosts().stream().anyMatch(HostCompetition.Host::seasonal)) {
            forcings.add(model.year());
        }
        return forcings;
    }

    /** At sowing, each crop takes the mean density of the field. */
    @Override
    public void jump(double time, double[] density) {
        if (!model.year().sownAt(time)) {
            return;
        }
        double[] mean = fieldMeans(density);
        int index = 0;
        for (HostCompetition.Host host : model.hosts()) {
            for (int i = 0; i < mean.length; i++, index++) {
                if (host.seasonal() && host.larvae().get(i).suited()) {
                    density[index] = mean[i];
                }
            }
        }
    }

    @Override
    public double[] series(double[] density) {
        double[] mean = fieldMeans(density);
        double[] series = Arrays.copyOf(density, density.length + mean.length);
        System.arraycopy(mean, 0, series, density.length, mean.length);
        return series;
    }

    @Override
    public double share(int index) {
        HostCompetition.Host host = model.hosts().get(index / model.species().size());
        return host.larvae().get(index % model.species().size()).suited() ? host.share() : 0;
    }

    private double[] fieldMeans(double[] density) {
        double[] mean = new double[model.species().size()];
        for (int index = 0; index < density.length; index++) {
            mean[index % mean.length] += share(index) * density[index];
        }
        return mean;
    }

    /** Each host as a field of its own that stands all year, with the species that can live on it. */
    @Override
    public Map<String, Dynamics> parts() {
        Map<String, Dynamics> parts = new LinkedHashMap<>();
        for (HostCompetition.Host host : model.hosts()) {
            List<Integer> suited = IntStream.range(0, model.species().size())
                    .filter(i -> host.larvae().get(i).suited())
                    .boxed()
                    .toList();
            var standing = new HostCompetition.Host(
                    host.name(),
                    1,
                    false,
                    suited.stream().map(host.larvae()::get).toList());
            if (!suited.isEmpty() && (model.hosts().size() > 1 || host.seasonal())) {
                parts.put(
                        host.name() + (host.seasonal() ? ", if it stayed young all year" : ""),
                        new HostCompetitionEquations(new HostCompetition(
                                suited.stream().map(model.species()::get).toList(),
                                List.of(standing),
                                model.year(),
                                suited.stream().map(model.initial()::get).toList())));
            }
        }
        return parts;
    }
}
