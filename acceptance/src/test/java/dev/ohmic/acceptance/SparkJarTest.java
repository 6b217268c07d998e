package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the jar for spark-submit as it is built, which Spark's own tests cannot. */
class SparkJarTest {
    private static final Path JAR = Checkout.ROOT.resolve("spark/target/ohmic-spark-submit.jar");

    @TempDir
    Path folder;

    @Test
    void itHoldsOnlyWhatItsNoticeNames() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            Set<String> makers = jar.stream()
                    .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("^([^/]*/[^/]*)/.*", "$1"))
                    .collect(Collectors.toSet());
            assertEquals(Set.of("dev/ohmic", "org/jgrapht", "ch/randelshofer", "io/jhdf", "us/hebi"), makers);
        }
    }

    /** The graph is large enough to be sampled, so the report's own pass runs on Spark. */
    @Test
    void itDrawsAReportWithTheJarsBesideIt() throws IOException, InterruptedException {
        StringBuilder clique = new StringBuilder("src,dst\n");
        for (int u = 0; u < 920; u++) {
            for (int v = 0; v < u; v++) {
                clique.append('v').append(u).append(",v").append(v).append('\n');
            }
        }
        Files.writeString(folder.resolve("edges.csv"), clique);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Dlog4j2.configurationFile=" + Checkout.ROOT.resolve("spark/log4j2.properties")));
        Stream.of("java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")
                .forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        command.addAll(List.of("-cp", JAR + File.pathSeparator + Files.readString(Checkout.SPARK_CLASS_PATH)));
        command.addAll(List.of(
                "dev.ohmic.spark.submit.Main sparsify edges.csv -o small --report page.html --figures plots --json"
                        .split(" ", -1)));
        Outcome outcome = Outcome.of(new ProcessBuilder(command).directory(folder.toFile()))
                .succeeded("the jar");
        assertTrue(outcome.out().contains("\"report\":\"page.html\""), outcome.out());
        String html = Files.readString(folder.resolve("page.html"));
        assertTrue(html.contains("which meets epsilon 0.5.")
                && html.contains("Before: 422,740 edges")
                && html.contains("stand-in")
                && html.contains("<title>v919</title>"));
        assertTrue(Files.size(folder.resolve("plots/eigenvalues.png")) > 0);
    }
}
