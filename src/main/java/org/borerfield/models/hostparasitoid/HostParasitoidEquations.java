package org.borerfield.models.hostparasitoid;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;

/** Karuku's equations 3.2.1 to 3.2.5. The state is the host, then each parasitoid. */
record HostParasitoidEquations(HostParasitoid model) implements Dynamics {

    @Override
    public List<String> populations() {
        return Stream.concat(
                        Stream.of(HostParasitoid.HOST),
                        model.parasitoids().stream().map(HostParasitoid.Parasitoid::name))
                .toList();
    }

    @Override
    public double[] initial() {
        return DoubleStream.concat(
                        DoubleStream.of(model.initialHosts()),
                        model.parasitoids().stream().mapToDouble(HostParasitoid.Parasitoid::initial))
                .toArray();
    }

    @Override
    public boolean discrete() {
        return true;
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        double logEscapeAll = 0;
        for (int i = 1; i < density.length; i++) {
            HostParasitoid.Parasitoid wasp = model.parasitoids().get(i - 1);
            double visits = wasp.search() * density[i];
            double logEscape = Double.isInfinite(wasp.aggregation())
                    ? -visits
                    : -wasp.aggregation() * FastMath.log1p(visits / wasp.aggregation());
            logEscapeAll += logEscape;
            // 1 - h would round to nothing for a rare wasp, which finds a share a of the hosts.
            double sharePerWasp = logEscape > -1e-100 ? wasp.search() : -FastMath.expm1(logEscape) / density[i];
            double others = 0;
            for (int j = 1; j < density.length; j++) {
                others += j == i ? 0 : density[j];
            }
            double crowding = (wasp.selfCompetition() * density[i] + wasp.competition() * others)
                    / wasp.capacity().at(time);
            double efficiency = FastMath.exp(wasp.rate().at(time) * (1 - FastMath.pow(crowding, model.shape())));
            growth[i] = wasp.offspring() * density[0] * sharePerWasp * efficiency;
        }
        growth[0] = model.hostIncrease().at(time) * FastMath.exp(logEscapeAll);
    }

    @Override
    public List<Forcing> forcings() {
        return Stream.concat(
                        Stream.of(model.hostIncrease()),
                        model.parasitoids().stream().flatMap(wasp -> Stream.of(wasp.rate(), wasp.capacity())))
                .toList();
    }
}
