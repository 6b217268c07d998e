package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A release, as the history of a repository has it. */
record Release(Path repository, String commit) {
    static final Path FOLDER = Checkout.ROOT.resolve("acceptance/release");

    static Release last() throws IOException {
        return new Release(
                Checkout.ROOT, Files.readString(FOLDER.resolve("commit")).strip());
    }

    /** The README and the pages under docs. Without the commit the calling test is skipped, or fails if it is required. */
    List<Page> pages(boolean required) throws IOException, InterruptedException {
        if (!isInHistory()) {
            String reason = "NOT TESTED: the last release's examples. They need git, and the commit " + commit + ".";
            assertFalse(required, reason);
            System.err.println(reason);
            abort(reason);
        }
        List<Page> pages = new ArrayList<>();
        Outcome listing = git("ls-tree", "--name-only", commit, "README.md", "docs/");
        for (String file : listing.succeeded("git ls-tree").out().lines().toList()) {
            if (file.endsWith(".md")) {
                Outcome shown = git("show", commit + ":" + file).succeeded("git show");
                pages.add(Page.parse(Path.of(file), shown.out()));
            }
        }
        assertFalse(pages.isEmpty(), commit + " has no pages");
        return pages;
    }

    private boolean isInHistory() throws InterruptedException {
        try {
            return git("cat-file", "-e", commit + "^{commit}").status() == 0;
        } catch (IOException noGit) {
            return false;
        }
    }

    private Outcome git(String... arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("git"));
        words.addAll(List.of(arguments));
        return Outcome.of(new ProcessBuilder(words).directory(repository.toFile()));
    }
}
