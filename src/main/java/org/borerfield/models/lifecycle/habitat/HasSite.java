package org.borerfield.models.lifecycle.habitat;

/** A prepared life-cycle scenario, for those who need its crops and stages and not only its results. */
public interface HasSite {
    Site site();
}
