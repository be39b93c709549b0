package org.borerfield.meanfield;

import java.util.List;

/** Dynamics in which species share one resource, and the least that each can live on, R*, depends on temperature. */
public interface ResourceNeeds {
    List<String> consumers();

    /** R* at a temperature in °C; infinite where no amount of the resource is enough. */
    double need(int consumer, double temperature);

    /** dR*&#47;dT; NaN where R* is infinite. */
    double needSlope(int consumer, double temperature);

    /** The level that the resource reaches when nothing eats it. */
    double supplyPoint();

    /** The lowest and highest temperature that are worth looking at. */
    double[] temperatureRange();
}
