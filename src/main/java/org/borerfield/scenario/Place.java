package org.borerfield.scenario;

import java.nio.file.Path;
import org.borerfield.io.BadInputException;

/** Where a value was written, and the folder its relative paths start from. Line 0 means it came from no file. */
record Place(String origin, int line, Path folder) {
    static Place outsideFiles(String origin) {
        return new Place(origin, 0, Path.of(""));
    }

    BadInputException refuse(String key, String problemAndFix) {
        String where = line > 0 ? origin + ", line " + line : origin;
        return new BadInputException(where + ": " + (key.isEmpty() ? "" : key + ": ") + problemAndFix);
    }
}
