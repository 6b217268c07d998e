package dev.ohmic.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a page's {@code python} blocks as one script, on the page's own line numbers. */
final class PythonExamples {
    private PythonExamples() {}

    static void run(Page page, Path folder) throws IOException, InterruptedException {
        String what = "the Python in " + page;
        Python.assumeSetUp(what);
        StringBuilder script = new StringBuilder();
        for (Page.Block block : page.blocks("python")) {
            Page.padTo(block.line(), script);
            script.append(block.code());
        }
        Path file = Files.writeString(folder.resolve(page + ".py"), script);
        Outcome.of(Python.command(file.toString()).directory(folder.toFile()))
                .succeeded(what)
                .withoutForeignWarnings(what);
    }
}
