package dev.ohmic.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real {@code bin/ohmic} on the real JVM, with a {@code lib} that points at the tests' class path. */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        Path script = Path.of(System.getProperty("ohmic.root"), "cli/src/main/dist/bin/ohmic");
        LauncherTest.executable(folder.resolve("my apps/bin/ohmic"), Files.readString(script));
        Files.createSymbolicLink(folder.resolve("ohmic"), Path.of("my apps/bin/ohmic"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(joining(" ")));
        Path lib = Files.createDirectories(folder.resolve("my apps/lib"));
        new JarOutputStream(Files.newOutputStream(lib.resolve("all.jar")), manifest).close();
    }

    @Test
    void startsWithTheVectorModuleAndWithoutItsNotice() {
        Run run = sh("JAVA_OPTS=--show-module-resolution ./ohmic --version 2>&1 | cat")
                .ok();
        assertTrue(run.out().contains("root jdk.incubator.vector"), run.out());
        assertFalse(run.out().contains("WARNING"), run.out());
    }

    @Test
    void messagesAndStatusComeBackInOrder() {
        assertEquals(
                "before\nohmic: unknown command 'zzzz'\nohmic: See 'ohmic --help'.\nafter 2\n",
                sh("echo before >&2; ./ohmic zzzz; echo after $? >&2").err());
    }

    @Test
    void theJvmsOwnErrorsAreKeptAndStayOutOfTheData() {
        assertTrue(sh("JAVA_OPTS=-XX:+Nonsense ./ohmic 2>&1 | cat").out().contains("Nonsense"));
        assertEquals("", sh("JAVA_OPTS=-Xmx1k ./ohmic").failed(1).out());
    }

    @Test
    void javaOptsOverridesTheHeapAndTheCollector() {
        String flags = sh("JAVA_OPTS='-Xmx64m -XX:+UseSerialGC -XX:+PrintCommandLineFlags' ./ohmic 2>&1 | cat")
                .out();
        assertTrue(flags.contains("MaxHeapSize=67108864 ") && flags.contains("Usage: ohmic"), flags);
        assertFalse(flags.contains("UseParallelGC"), flags);
    }

    @Test
    void theScriptBecomesTheJvmSoSignalsReachIt() {
        String ids = sh("JAVA_OPTS=-Xlog:gc:stdout:pid ./ohmic --version & wait; echo $!")
                .ok()
                .out()
                .strip();
        assertTrue(ids.startsWith("[" + ids.substring(ids.lastIndexOf('\n') + 1) + "]"), ids);
    }

    @Test
    void theClassArchiveIsMadeOnceAndAgainForAnotherJava() throws IOException {
        LauncherTest.executable(folder.resolve("jdk/bin/java"), """
                #!/bin/sh
                for flag; do case $flag in -XX:SharedArchiveFile=*) archive=${flag#*=} ;; esac; done
                case "$*" in
                  *DumpLoadedClassList*) echo train >>calls ;;
                  *-Xshare:dump*) echo dump >>calls; touch "$archive" ;;
                  *) [ -f "$archive" ] && echo shared >>calls || echo plain >>calls ;;
                esac
                """);
        sh("export JAVA_HOME=jdk JAVA_OPTS=; ./ohmic; ./ohmic; JAVA_OPTS=-Xmx1g ./ohmic;"
                        + "touch -t 200101010000 jdk/bin/java; ./ohmic")
                .ok();
        assertEquals(
                "train train dump shared shared plain train train dump shared",
                String.join(" ", Files.readAllLines(folder.resolve("calls"))));
    }

    @Test
    void anArchiveThatCannotBeMadeGoesUnnoticed() {
        // The JVM refuses to archive the folders that are on the tests' class path.
        Run run = sh("JAVA_OPTS= ./ohmic --version").ok();
        assertTrue(run.out().matches("ohmic \\S+\n"), run.out());
        assertEquals("", run.err());
    }

    @Test
    void aNameBeyondAsciiOpensWhenTheLocaleIsNotInstalled() {
        Run run = sh("name=$(printf 'K\\303\\266ln.tsv'); echo 1 2 >$name; unset LC_ALL LC_CTYPE;"
                        + "for setting in LANG=xx_XX.UTF-8 LC_ALL=xx_XX.UTF-8 LC_TIME=xx_XX.UTF-8; do"
                        + " env LANG=C.UTF-8 $setting ./ohmic convert $name -q; done; rm $name")
                .ok();
        assertEquals("1\t2\n".repeat(3), run.out());
    }

    @Test
    void aMissingJavaIsNamed() {
        sh("JAVA_HOME=/absent ./ohmic").failed(2, "JAVA_HOME is /absent");
    }

    private Run sh(String script) {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Any JAVA_OPTS spares a test the making of a class archive.
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        return Run.process(builder, new byte[0]);
    }
}
