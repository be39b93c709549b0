package org.borerfield.experiment.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.borerfield.scenario.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledInputsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void onlyWhatAnUpgradeChangedIsReadAsItWas() throws IOException {
        write("old/species/upgraded.yaml", "a: 1\n");
        write("new/species/upgraded.yaml", "a: 2\n");
        write("mine/species/upgraded.yaml", "a: 2\r\n");
        write("old/edited.yaml", "b: 1\n");
        write("new/edited.yaml", "b: 2\n");
        write("mine/edited.yaml", "b: 3\n");
        write("old/retired.yaml", "c: 1\n");
        Path farm = write("mine/farm.yaml", "extends: [species/upgraded.yaml, edited.yaml, retired.yaml]\n");
        BundledInputs inputs = new BundledInputs(folder.resolve("new"), folder.resolve("old"));
        assertThat(Document.load(farm, inputs::standIn).yaml()).isEqualTo("a: 1\nb: 3\nc: 1\n");
    }
}
