package dev.ohmic.acceptance;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** What was broken on purpose since the last release. Each of these must break, and nothing else may. */
record Breaks(Set<String> listed) {
    private static final String EXAMPLE = "example ";

    static Breaks read() throws IOException {
        return parse(
                Files.readString(Release.FOLDER.resolve("breaks.txt")),
                Files.readString(Checkout.ROOT.resolve("CHANGELOG.md")));
    }

    static Breaks parse(String list, String changelog) {
        Set<String> listed = new TreeSet<>();
        for (String line : list.lines().toList()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split(" \\| ", 2);
                assertTrue(
                        parts.length == 2 && hasEntry(changelog, parts[1].strip()),
                        "CHANGELOG.md has no entry for: " + line);
                listed.add(parts[0].strip());
            }
        }
        return new Breaks(listed);
    }

    /** A heading alone gives no upgrade step, so text must follow it. */
    private static boolean hasEntry(String changelog, String heading) {
        return Pattern.compile("(?m)^#+ " + Pattern.quote(heading) + "$\\s+[^#\\s]")
                .matcher(changelog)
                .find();
    }

    void checkCommandLine(String released, String current) {
        Set<String> lost = CommandLineRecord.lost(released, current);
        Set<String> expected = new TreeSet<>(listed);
        expected.removeIf(name -> name.startsWith(EXAMPLE));
        assertEquals(List.of(), minus(lost, expected), "gone since the release, and not in breaks.txt");
        assertEquals(List.of(), minus(expected, lost), "in breaks.txt, but not broken");
    }

    void checkExamplesExist(List<Page> pages) {
        Set<String> blocks = pages.stream()
                .flatMap(page -> page.examples().stream().map(block -> name(page, block)))
                .collect(toSet());
        List<String> unknown = minus(listed, blocks).stream()
                .filter(name -> name.startsWith(EXAMPLE))
                .toList();
        assertEquals(List.of(), unknown, "in breaks.txt, but not in the release");
    }

    /** The page must run without its listed blocks, and fail with any one of them put back. */
    void checkExamples(Page page, Path scratch) throws IOException, InterruptedException {
        List<Page.Block> broken = in(page);
        run(page.without(broken), scratch);
        for (Page.Block block : broken) {
            List<Page.Block> others =
                    broken.stream().filter(other -> !other.equals(block)).toList();
            assertThrows(
                    AssertionError.class,
                    () -> run(page.without(others), scratch),
                    "in breaks.txt, but not broken: " + name(page, block));
        }
    }

    List<Page.Block> in(Page page) {
        return page.examples().stream()
                .filter(block -> listed.contains(name(page, block)))
                .toList();
    }

    private static void run(Page page, Path scratch) throws IOException, InterruptedException {
        page.run(Files.createTempDirectory(scratch, "folder"), Files.createTempDirectory(scratch, "classes"));
    }

    private static String name(Page page, Page.Block block) {
        return EXAMPLE + page + ":" + block.line();
    }

    private static List<String> minus(Set<String> all, Set<String> some) {
        return all.stream().filter(name -> !some.contains(name)).toList();
    }
}
