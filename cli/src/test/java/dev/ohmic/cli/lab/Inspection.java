package dev.ohmic.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Serves a folder of pages on the loopback address, and has a browser run inspect.js on them. */
final class Inspection {
    private static final int PATIENCE_SECONDS = 300;
    private static final int DOWNLOAD_PATIENCE_SECONDS = 30;

    private final Path pages;
    private final Path scratch;
    private final CompletableFuture<String> result = new CompletableFuture<>();

    Inspection(Path pages, Path scratch) {
        this.pages = pages;
        this.scratch = scratch;
    }

    Path downloads() {
        return scratch.resolve("downloads");
    }

    /** What the browser printed. */
    String log() throws IOException {
        return new String(Files.readAllBytes(scratch.resolve("log")), UTF_8);
    }

    /** Returns the lines that inspect.js posts for a query. */
    String run(Browser browser, Path program, String query) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        try {
            URI page = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/inspect.html?" + query);
            Path profile = Files.createDirectory(scratch.resolve("profile"));
            ProcessBuilder builder = new ProcessBuilder(
                            browser.command(program, page, profile, Files.createDirectory(downloads())))
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("log").toFile());
            builder.environment().put("HOME", profile.toString());
            Process process = builder.start();
            try {
                CompletableFuture.anyOf(result, process.onExit()).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
                return result.getNow("the browser stopped early: " + log());
            } finally {
                stop(process);
            }
        } finally {
            server.stop(0);
        }
    }

    /** Ends a browser and its children, so that none still writes to the profile when that is deleted. */
    private static void stop(Process process) {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        family.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(family.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, 5, TimeUnit.SECONDS)
                .join();
        family.forEach(ProcessHandle::destroyForcibly);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String name = path.substring(path.lastIndexOf('/') + 1);
            if (path.equals("/result")) {
                String lines = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                exchange.sendResponseHeaders(204, -1);
                result.complete(lines);
            } else if (path.startsWith("/saved/")) {
                awaitDownload(downloads().resolve(name));
                exchange.sendResponseHeaders(204, -1);
            } else if (Files.isRegularFile(pages.resolve(name))) {
                exchange.getResponseHeaders()
                        .set("Content-Type", name.endsWith(".js") ? "text/javascript" : "text/html");
                exchange.sendResponseHeaders(200, 0);
                Files.copy(pages.resolve(name), exchange.getResponseBody());
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    /** A browser writes a download under another name and renames it, so a file that has any bytes is complete. */
    private static void awaitDownload(Path file) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(DOWNLOAD_PATIENCE_SECONDS);
        while (file.toFile().length() == 0 && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }
}
