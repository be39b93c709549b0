package org.borerfield.models.birthdeath;

import java.util.List;
import java.util.Optional;
import org.borerfield.environment.Landscape;

/** Several kinds of host, some of them crops that are sown afresh and colonised from the field. */
public interface Cropping {
    List<String> hosts();

    /** Lays the hosts out on a field of that size. */
    Landscape landscape(int width, int height);

    /** Whether the scenario has fixed the landscape, and so its size. */
    Optional<Landscape> given();

    boolean isCrop(int host);

    /** Whether a newcomer of that species can settle on that host at that time. */
    boolean admits(int species, int host, double time);

    boolean sownAt(double time);

    /** How far the host has grown, from 0 to 1. */
    double growth(int host, double time);

    /** The mean flight of a moth that colonises a new crop, in metres. */
    double flight();
}
