package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell launcher, with a Java that only says how it was called. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    Path folder;

    private String launch(Map<String, String> variables) throws IOException, InterruptedException {
        Lab lab = new Lab(folder);
        Files.setPosixFilePermissions(
                lab.write("jdk/bin/java", "#!/bin/sh\necho \"$(locale charmap) $*\"\n"),
                PosixFilePermissions.fromString("rwx------"));
        lab.write("real/app/borerfield", Files.readString(Path.of("borerfield")));
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("real/bin")).resolve("bf"), Path.of("../app/borerfield"));
        Files.createSymbolicLink(folder.resolve("bin"), Path.of("real/bin"));
        ProcessBuilder builder =
                new ProcessBuilder("sh", folder.resolve("bin/bf").toString(), "run").redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().putAll(variables);
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    @Test
    void itFindsItsJarThroughLinksAndLeavesTheCLocale() throws IOException, InterruptedException {
        assertThat(launch(Map.of("LC_ALL", "C", "BORERFIELD_MODELS", ":a.jar::b.jar:")))
                .startsWith("UTF-8")
                .contains("UseParallelGC", folder.toRealPath().resolve("real/app/borerfield.jar") + ":a.jar:b.jar ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "BORERFIELD_OPTS"})
    void theUsersCollectorIsTheOnlyOne(String variable) throws IOException, InterruptedException {
        assertThat(launch(Map.of(variable, "-XX:+UseG1GC"))).doesNotContain("UseParallelGC");
    }
}
