package dev.ohmic.cli.shell;

import static dev.ohmic.cli.shell.ProbeCommand.shell;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
    @Test
    void dataGoesToStandardOutputAndTheSummaryToStandardError() {
        Run run = shell("probe", "copy-input", "now").ok();
        assertEquals("input\n", run.out());
        assertEquals("done now\n", run.err());
        assertEquals("", shell("probe", "copy-input", "--quiet").ok().err());
    }

    @Test
    void jsonTakesStandardOutput() {
        Run run = shell("probe", "copy-input", "it's here", "--json", "--seed", "-7")
                .ok();
        assertEquals(-7L, run.json().get("seed"));
        assertEquals("nowhere", run.json().get("destination"));
        assertEquals(
                "ohmic probe copy-input 'it'\\''s here' --json --seed -7",
                run.json().get("typed"));
        assertEquals("", run.err());
        assertEquals(
                "file", shell("probe", "copy-input", "--json", "-o", "x").json().get("destination"));
        assertEquals("input\n", shell("probe", "copy-input", "-o", "-").out());
        shell("probe", "copy-input", "--json", "-o", "-").failed(2, "-o needs a file");
    }

    @Test
    void aFailedCheckKeepsItsSummaryAndWarnings() {
        String ending = "ohmic: warning: careful\nohmic: not within 0.5\n";
        assertEquals(
                "done x\n" + ending, shell("probe", "fail-check", "x").failed(1).err());
        assertEquals(ending, shell("probe", "fail-check", "-q").failed(1).err());
        assertEquals(
                List.of("careful"),
                shell("probe", "fail-check", "--json").failed(1).json().get("warnings"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "-Infinity", "1e999", "1d", "0,5x", ""})
    void onlyFiniteNumbersAreTaken(String value) {
        shell("probe", "log", "--epsilon=" + value).failed(2, "--epsilon", "is not a finite number");
        shell("group", "probe", "log", "--list=" + value + ",1").failed(2, "--list", "is not a finite number");
    }

    @Test
    void wholeNumbersAreCheckedInPlainWords() {
        assertEquals(
                1e6, shell("probe", "copy-input", "--edges", "1e6", "--json").number("edges"));
        shell("probe", "log", "--edges", "1.5").failed(2, "'1.5' is not a whole number");
        shell("probe", "log", "--edges", "3000000000").failed(2, "limit of 2,147,483,647");
        shell("probe", "log", "--threads", "0").failed(2, "--threads must be from 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"with-replacement", "WITH_REPLACEMENT", "With-Replacement"})
    void enumsAreTakenInAnyCase(String typed) {
        assertEquals(
                "with-replacement",
                shell("probe", "COPY-input", "--method", typed, "--json").json().get("method"));
    }

    @Test
    void enumsAreShownInKebabCase() {
        shell("probe", "log", "--method", "best").failed(2, "'best' is not one of balanced, with-replacement");
        String help = shell("probe", "--help").ok().out();
        assertTrue(help.startsWith("Usage: ohmic probe [OPTIONS] ACTION [TEXT]"), help);
        assertTrue(help.contains("balanced, with-replacement (default: with-replacement)"), help);
        assertTrue(help.contains("copy-input, fail-check"), help);
        assertTrue(help.indexOf("--method M") < help.indexOf("--seed N"), help);
        assertTrue(help.contains("Examples:\n  ohmic probe copy-input"), help);
    }

    @Test
    void helpIsFoundEveryWay() {
        String help = shell("--help").ok().out();
        assertTrue(help.contains("Try the shell.") && help.contains("Hold a command."), help);
        assertEquals(help, shell().out());
        assertEquals(help, shell("help").out());
        assertEquals(
                shell("group", "probe", "-h").ok().out(),
                shell("help", "group", "probe").out());
        assertTrue(shell("probe", "--version").ok().out().startsWith("ohmic "));
    }

    @Test
    void typosGetASuggestion() {
        assertEquals(
                "ohmic: unknown command 'porbe'; did you mean probe?\nohmic: See 'ohmic --help'.\n",
                shell("porbe", "log").failed(2).err());
        shell("probe", "log", "--epsilom=1").failed(2, "did you mean --epsilon?", "'ohmic probe --help'");
        assertFalse(shell("frobnicate").failed(2).err().contains("did you mean"));
        shell("probe", "log", "a", "b").failed(2, "unexpected argument 'b'");
        shell("probe").failed(2, "missing", "ACTION");
        shell("group").failed(2, "one of probe", "'ohmic group --help'");
        shell("porbe", "--help").failed(2, "did you mean probe?");
    }

    @Test
    void onlyTheInvokedCommandIsLoaded() {
        Map<String, String> table = ProbeCommand.table();
        table.put("absent", "dev.ohmic.cli.Absent");
        Run.capture(new byte[0], streams -> new Shell(table, streams).run("probe", "copy-input"))
                .ok();
        Run.capture(new byte[0], streams -> new Shell(table, streams).run("--help"))
                .failed(2, "not installed");
    }

    @Test
    void completionKnowsEveryCommandAndChoice() {
        String script = shell("completion").ok().out();
        assertTrue(script.contains("_picocli_ohmic_group_probe") && script.contains("with-replacement"), script);
    }

    @Test
    void anAtSignIsOnlyText(@TempDir Path folder) throws IOException {
        String word = "@" + Files.writeString(folder.resolve("args"), "--nonsense");
        assertEquals(
                word, shell("probe", "copy-input", word, "--json").ok().json().get("text"));
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        String text = "a\033[2J\nb\233";
        String shown = "a\\u001b[2J\\nb\\u009b";
        assertEquals("done " + shown + "\n", shell("probe", "copy-input", text).err());
        shell(text).failed(2, shown);
        assertFalse(
                shell("probe", "read-file", "a\033b", "--debug").failed(2).err().contains("\033"));
        Run json = shell("probe", "copy-input", text, "--json");
        assertEquals(text, json.json().get("text"));
        assertTrue(json.out().strip().chars().allMatch(c -> c >= ' ' && c <= '~'), json.out());
    }

    @Test
    void aStackTraceNeedsDebug() {
        assertEquals(
                2,
                shell("probe", "crash")
                        .failed(2, "unexpected", "boom", "--debug")
                        .err()
                        .lines()
                        .count());
        shell("probe", "crash", "--debug").failed(2, "at dev.ohmic.cli.shell.ProbeCommand.run");
        assertEquals(
                "ohmic: absent.tsv: no such file or folder\n",
                shell("probe", "read-file", "absent.tsv").err());
    }

    @Test
    void moreThreadsThanCoresRunAtOnce() {
        shell("probe", "meet", "--threads", String.valueOf(Runtime.getRuntime().availableProcessors() + 3))
                .ok();
    }

    @Test
    void runningOutOfMemoryNamesOnlyARemedyThatTheCommandHas() {
        Run run = Run.process(child("probe", "hoard"), new byte[0]).failed(2, "out of memory", "JAVA_OPTS");
        assertFalse(run.err().contains("--stream"), run.err());
        assertEquals(2, run.err().lines().count());
    }

    @Test
    void librariesDoNotLog() {
        assertEquals(
                "", Run.process(child("probe", "log", "-q"), new byte[0]).ok().err());
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        Process process = child("probe", "flood").start();
        process.getInputStream().close();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), err);
        assertFalse(err.contains("ohmic") || err.contains("done"), err);
    }

    private static ProcessBuilder child(Object... args) {
        return new ProcessBuilder(Run.javaCommand(ProbeCommand.class, List.of("-Xmx32m"), args));
    }
}
