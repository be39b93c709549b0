package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.List;

/** The twin's insects of one kind on one host: a real number for each day on which some entered the stage. */
final class Cohorts {
    private final Need need;
    private final List<Cohort> cohorts = new ArrayList<>();
    private double total;

    private static final class Cohort {
        /** Its size if none had finished the stage. */
        double size;

        double progress;
        double finished;
    }

    Cohorts(Need need) {
        this.need = need;
    }

    double total() {
        return total;
    }

    void add(double number, double progress) {
        if (number <= 0) {
            return;
        }
        Cohort last = cohorts.isEmpty() ? null : cohorts.get(cohorts.size() - 1);
        // Stages that do not develop, and cold spells, would otherwise gain a cohort a day without end.
        if (last == null || last.progress != progress || last.finished > 0) {
            last = new Cohort();
            last.progress = progress;
            cohorts.add(last);
        }
        last.size += number;
        total += number;
    }

    /** Keeps a share of every cohort. */
    void thin(double kept) {
        cohorts.forEach(cohort -> cohort.size *= kept);
        total *= kept;
    }

    /** Keeps a share of every cohort, develops them, and returns the number that finish the stage. */
    double develop(double kept, double rate) {
        double finishing = 0;
        total = 0;
        for (Cohort cohort : cohorts) {
            cohort.size *= kept;
            cohort.progress += rate;
            double finished = need.metBy(cohort.progress);
            finishing += cohort.size * (finished - cohort.finished);
            cohort.finished = finished;
            total += cohort.size * (1 - finished);
        }
        cohorts.removeIf(cohort -> cohort.finished == 1 || cohort.size == 0);
        return finishing;
    }
}
