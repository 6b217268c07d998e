package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

/** The checks of {@link ReleaseTest} catch a break that is not listed, and a listing that is not a break. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseChecksTest {
    private static final String RECORD = "flags info: --seed= -q\njson info: edges:number\n";

    @TempDir
    Path folder;

    @Test
    void exactlyTheBrokenExamplesMustBeListed() throws Exception {
        Page page = page("```sh\ntrue\n```\n```sh\nohmic info --gone\n```\n");
        assertFails("page.md:5: exit status 2", () -> breaks().checkExamples(page, folder));
        breaks("example page.md:5").checkExamples(page, folder);
        Breaks tooMany = breaks("example page.md:2", "example page.md:5");
        assertFails("not broken: example page.md:2", () -> tooMany.checkExamples(page, folder));
        assertFails("page.md:3", () -> breaks("example page.md:3").checkExamplesExist(List.of(page)));
    }

    @Test
    void onlyCodeMakesAPageDiffer() {
        Page page = page("```java\nint a;\n```\n");
        assertTrue(page.hasExamplesOf(page("Text.\n```java\nint a;\n```\n```text\nb\n```\n")));
        assertFalse(page.hasExamplesOf(page("```java\nint b;\n```\n")));
        assertFalse(page.hasExamplesOf(page("```sh\nint a;\n```\n")));
    }

    @Test
    void exactlyTheLostFlagsAndFieldsMustBeListed() {
        breaks().checkCommandLine(RECORD, RECORD.replace("-q", "-q --new") + "flags new: -q\n");
        String noValue = RECORD.replace("--seed=", "--seed");
        assertFails("[flags info --seed=]", () -> breaks().checkCommandLine(RECORD, noValue));
        String retyped = RECORD.replace("number", "string");
        assertFails("[json info edges:number]", () -> breaks().checkCommandLine(RECORD, retyped));
        assertFails("[flags info, json info]", () -> breaks().checkCommandLine(RECORD, ""));
        Breaks listed = breaks("flags info --seed=");
        listed.checkCommandLine(RECORD, noValue);
        assertFails("not broken", () -> listed.checkCommandLine(RECORD, RECORD));
    }

    @Test
    void aFieldHasAPathAndAType() throws IOException {
        assertEquals(
                Set.of("a:array", "a[]:object", "a[].b:number", "c:boolean", "d:string", "e:null", "warnings:array"),
                CommandLineRecord.fields("""
                        {"a": [{"b": 1}, {"b": 0.5}], "c": true, "d": "1", "e": null, "warnings": ["w"]}
                        """));
    }

    @Test
    void aBreakNeedsItsUpgradeStep() {
        String changelog = "## Empty\n\n## Seeds\n\nDrop `--seed`.\n";
        assertEquals(breaks("flags info --seed="), Breaks.parse("# Note\n\nflags info --seed= | Seeds\n", changelog));
        for (String line : List.of("flags info", "flags info | Seed", "flags info | Empty")) {
            assertFails("no entry for: " + line, () -> Breaks.parse(line, changelog));
        }
    }

    @Test
    void missingHistorySkipsUnlessItIsRequired() {
        Release release = new Release(folder, "0".repeat(40));
        assertThrows(TestAbortedException.class, () -> release.pages(false));
        assertFails("need git", () -> release.pages(true));
    }

    private static Breaks breaks(String... listed) {
        return new Breaks(Set.of(listed));
    }

    private static Page page(String markdown) {
        return Page.parse(Path.of("page.md"), markdown);
    }

    private static void assertFails(String phrase, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
