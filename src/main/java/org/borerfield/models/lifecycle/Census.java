package org.borerfield.models.lifecycle;

import java.util.List;
import org.borerfield.field.Kind;

/** Numbers of insects by kind and host, whether individuals or the twin's real-valued cohorts. */
interface Census {
    double count(Kind kind, int host);

    default double count(List<Kind> kinds, int host) {
        double count = 0;
        for (Kind kind : kinds) {
            count += count(kind, host);
        }
        return count;
    }
}
