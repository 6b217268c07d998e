package dev.ohmic.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ohmic.cli.Run;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The browsers that pages are tested in. Each starts with a fresh profile, reaches only the test's server, and needs no driver. */
enum Browser {
    CHROMIUM,
    FIREFOX,
    WEBKIT;

    private static final String HAS_WEBKIT = "import gi; gi.require_version('WebKit2', '4.1')";

    /** The program that starts this browser, if it is installed. */
    Optional<Path> program() {
        return switch (this) {
            case CHROMIUM -> onPath("chromium", "google-chrome").findFirst();
            case FIREFOX -> onPath("firefox-esr", "firefox").findFirst();
            case WEBKIT ->
                onPath("xvfb-run")
                        .limit(1)
                        .flatMap(display -> onPath("python3"))
                        .filter(python ->
                                Run.process(new ProcessBuilder(python.toString(), "-c", HAS_WEBKIT), new byte[0])
                                                .status()
                                        == 0)
                        .findFirst();
        };
    }

    private static Stream<Path> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(entry -> Stream.of(names).map(name -> Path.of(entry, name)))
                .filter(Files::isExecutable);
    }

    /** Prepares a profile in an empty folder, and returns the command that opens a page with it. */
    List<String> command(Path program, URI page, Path profile, Path downloads) throws IOException {
        String folder = downloads.toString().replace("\\", "\\\\");
        return switch (this) {
            case CHROMIUM -> chromium(program, page, profile, folder);
            case FIREFOX -> {
                Files.writeString(
                        profile.resolve("user.js"),
                        resource("firefox-prefs.js")
                                .replace("PORT", Integer.toString(page.getPort()))
                                .replace("DOWNLOADS", folder));
                yield List.of(
                        program.toString(),
                        "--headless",
                        "--no-remote",
                        "--profile",
                        profile.toString(),
                        page.toString());
            }
            case WEBKIT -> {
                Path script = Files.writeString(profile.resolve("webkit.py"), resource("webkit.py"));
                yield List.of(
                        "xvfb-run", "-a", program.toString(), script.toString(), page.toString(), downloads.toString());
            }
        };
    }

    private static List<String> chromium(Path program, URI page, Path profile, String downloads) throws IOException {
        Files.writeString(
                Files.createDirectory(profile.resolve("Default")).resolve("Preferences"),
                "{\"download\": {\"default_directory\": \"" + downloads + "\"}, \"safebrowsing\": {\"enabled\": false},"
                        + " \"profile\": {\"default_content_setting_values\": {\"automatic_downloads\": 1}}}");
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + page.getHost(),
                "--enable-logging=stderr",
                "--user-data-dir=" + profile));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium will not start as root otherwise.
            command.add("--no-sandbox");
        }
        command.add(page.toString());
        return command;
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Browser.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
