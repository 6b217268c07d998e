package dev.ohmic.cli.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ohmic.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the pages in real browsers. One that is missing is skipped, unless OHMIC_BROWSERS is "all". */
class BrowserTest {
    private static final String MARKUP = "</title><script>alert(1)</script><img src=x>";

    /** A small phone, a usual one, the least width that gets the full figures, and a desktop. */
    private static final List<Integer> WIDTHS = List.of(320, 390, 1000, 1280);

    /** The number of figures on each page. */
    private static final Map<String, Integer> FIGURES = new LinkedHashMap<>();

    @TempDir
    static Path pages;

    @BeforeAll
    static void writePages() throws IOException {
        for (String name : List.of("inspect.html", "inspect.js", "faulty.html")) {
            Files.writeString(pages.resolve(name), Browser.resource(name));
        }
        String clique = "\"" + MARKUP + "\",0\n"
                + IntStream.range(0, 400)
                        .mapToObj(pair -> pair / 20 + "," + pair % 20 + "\n")
                        .collect(Collectors.joining());
        String star = IntStream.range(0, 39)
                .mapToObj(leaf -> "hub,A very long name of a place with the number " + leaf + " in it,987654321\n")
                .collect(Collectors.joining());
        Path table = Files.writeString(pages.resolve("table.csv"), "x,y\n1,0\n2,1\n3,5\n9,1\n");
        page("stations", 6, "sparsify", graph("stations.csv", PageWordsTest.STATIONS), "--no-header");
        page("cities", 6, "sparsify", graph("cities.csv", PageWordsTest.CITIES), "--no-header");
        page("star", 6, "sparsify", graph("star.csv", star), "--no-header");
        page("markup", 7, "sparsify", graph("a&amp.csv", clique), "--no-header", "--edges", 100);
        page(
                "karate",
                7,
                "sparsify",
                "sample:karate",
                "--keep",
                0.7,
                "--figures",
                pages.resolve("figures"),
                "--dpi",
                144);
        page("poor", 7, "sparsify", "sample:lesmis", "--edges", 80);
        writeEachKindOfRun();
        page(
                "kappa",
                10,
                "lab",
                "kappa",
                "--coherence",
                0.02,
                "--shape",
                "adversarial",
                "--runs",
                3,
                "--title",
                MARKUP);
        page("draws", 10, "lab", "kappa-graph", "sample:karate", "--runs", 3);
        page("sensitivity", 9, "lab", "sensitivity", "--font", "serif");
        page("identical", 3, "lab", "sensitivity", table, table);
    }

    private static void writeEachKindOfRun() throws IOException {
        String points = IntStream.range(0, 45)
                .mapToObj(at -> Math.sin(at) + "," + Math.cos(3 * at) + "\n")
                .collect(Collectors.joining());
        String members = IntStream.range(0, 90)
                .mapToObj(at -> "m" + at / 2 + ",g" + at * at % 7 + "\n")
                .collect(Collectors.joining());
        page("backbone", 7, "sparsify", "sample:lesmis", "--condition", 8);
        page("arcs", 7, "sparsify", "sample:lesmis", "--directed", "--keep", 0.7);
        page("fixed", 7, "sparsify", "sample:lesmis", "--keep", 0.7, "--fixed", graph("fixed.txt", "Valjean Javert\n"));
        page("points", 7, "sparsify", graph("points.csv", points), "--points", "--edges", 200);
        page("members", 7, "sparsify", graph("members.csv", members), "--no-header", "--memberships", "--edges", 200);
        page("clusters", 7, "sparsify", "sample:lesmis", "--clusters", 3);
        page("own", 7, "sparsify", "sample:lesmis", "--original-weights", "--keep", 0.6);
    }

    private static Path graph(String name, String edges) throws IOException {
        return Files.writeString(pages.resolve(name), edges);
    }

    private static void page(String name, int figures, Object... arguments) {
        Run.of(Stream.concat(Stream.of(arguments), Stream.of("--report", pages.resolve(name + ".html")))
                        .toArray())
                .ok();
        FIGURES.put(name, figures);
    }

    @ParameterizedTest
    @EnumSource(Browser.class)
    void everyPageCanBeReadAtEveryWidthAndItsFiguresSaved(Browser browser, @TempDir Path scratch) throws Exception {
        Optional<Path> program = browser.program();
        if (program.isEmpty() && !"all".equals(System.getenv("OHMIC_BROWSERS"))) {
            System.err.println("BrowserTest skips " + browser + ", which is not installed");
            assumeTrue(false);
        }
        Inspection inspection = new Inspection(pages, scratch);
        String found = inspection.run(
                browser,
                program.orElseThrow(),
                "pages=faulty," + String.join(",", FIGURES.keySet()) + "&widths="
                        + WIDTHS.stream().map(String::valueOf).collect(Collectors.joining(","))
                        + "&save=karate/before-and-after/390,karate/leverages/1280");

        List<String> expected = new ArrayList<>();
        FIGURES.forEach((name, figures) -> WIDTHS.forEach(width -> expected.add(
                name + " at " + width + ": " + figures + " figures, " + 3 * figures + " links, faults []")));
        assertEquals(
                String.join("\n", expected),
                found.lines()
                        .filter(line -> !line.startsWith("faulty"))
                        .map(line -> line.replaceFirst(", heading .*", ""))
                        .collect(Collectors.joining("\n")));
        for (String planted : List.of(
                "overlap: first and second",
                "cut off: clipped",
                "small: tiny",
                "blanks lost: two",
                "empty panel",
                "hidden column: last",
                "a word to a line: from very",
                "hard to tap")) {
            assertTrue(found.contains(planted), () -> planted + " is not in " + found);
        }
        assertTrue(found.contains("heading " + MARKUP) && found.contains("heading Sparsifier of a&amp.csv"), found);
        assertFalse(inspection.log().contains(":CONSOLE"), inspection.log());
        assertSavedAsByTheCommand(inspection.downloads(), "before-and-after");
        assertSavedAsByTheCommand(inspection.downloads(), "leverages");
    }

    private static void assertSavedAsByTheCommand(Path saved, String figure) throws Exception {
        Path written = pages.resolve("figures");
        assertEquals(
                Files.readString(written.resolve(figure + ".csv")), Files.readString(saved.resolve(figure + ".csv")));
        assertEquals(textOf(written.resolve(figure + ".svg")), textOf(saved.resolve(figure + ".svg")));
        assertEquals(
                resolutionChunk(written.resolve(figure + ".png")), resolutionChunk(saved.resolve(figure + ".png")));
        BufferedImage expected = ImageIO.read(written.resolve(figure + ".png").toFile());
        BufferedImage actual = ImageIO.read(saved.resolve(figure + ".png").toFile());
        assertEquals(
                List.of(expected.getWidth(), expected.getHeight()), List.of(actual.getWidth(), actual.getHeight()));
        assertEquals(1, ink(actual) / ink(expected), 0.25);
    }

    private static String textOf(Path svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent();
    }

    /** The only pHYs chunk of a PNG file, from its type to its checksum. */
    private static ByteBuffer resolutionChunk(Path png) throws IOException {
        byte[] bytes = Files.readAllBytes(png);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = text.indexOf("pHYs");
        assertTrue(start > 0 && start == text.lastIndexOf("pHYs") && start < text.indexOf("IDAT"), png::toString);
        return ByteBuffer.wrap(bytes, start, 17);
    }

    /** How much red the picture takes from a white page. */
    private static double ink(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToDouble(pixel -> 255 - ((pixel >> 16) & 255))
                .sum();
    }
}
