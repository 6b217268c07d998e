package dev.ohmic.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A page of the manual, parsed, and those of its blocks that are not to be run. */
record Page(Path file, Node document, List<Block> leftOut) {
    private static final List<String> LANGUAGES = List.of("sh", "java", "python");

    /** A fenced block, and the page's line on which its code starts. */
    record Block(int line, String code) {}

    static Page read(Path file) throws IOException {
        return parse(file, Files.readString(file));
    }

    static Page parse(Path file, String markdown) {
        Parser parser =
                Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
        return new Page(file, parser.parse(markdown), List.of());
    }

    /** The README and the pages under docs, or only those named by {@code -Dpages=README,solving}. */
    static List<Page> manual() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (Path folder : List.of(Checkout.ROOT, Checkout.ROOT.resolve("docs"))) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file :
                        files.filter(f -> f.toString().endsWith(".md")).sorted().toList()) {
                    pages.add(read(file));
                }
            }
        }
        pages.removeIf(page -> !page.isChosen());
        return pages;
    }

    boolean isChosen() {
        String chosen = System.getProperty("pages");
        return chosen == null || List.of(chosen.split(",")).contains(name());
    }

    String name() {
        return file.getFileName().toString().replaceFirst("\\.md$", "");
    }

    List<Block> blocks(String language) {
        return descendants(document, FencedCodeBlock.class).stream()
                .filter(block -> language.equals(block.getInfo()))
                .map(block -> new Block(block.getSourceSpans().get(0).getLineIndex() + 2, block.getLiteral()))
                .filter(block -> !leftOut.contains(block))
                .toList();
    }

    /** The blocks that are run. */
    List<Block> examples() {
        return LANGUAGES.stream().flatMap(language -> blocks(language).stream()).toList();
    }

    boolean hasExamplesOf(Page other) {
        return LANGUAGES.stream().allMatch(language -> code(language).equals(other.code(language)));
    }

    private List<String> code(String language) {
        return blocks(language).stream().map(Block::code).toList();
    }

    Page without(List<Block> blocks) {
        return new Page(file, document, blocks);
    }

    /** The Java and the Python come after, so they may read what the commands wrote. */
    void run(Path folder, Path classes) throws IOException, InterruptedException {
        ShellExamples.run(this, folder);
        if (!blocks("java").isEmpty()) {
            JavaExamples.run(this, folder, classes);
        }
        if (!blocks("python").isEmpty()) {
            PythonExamples.run(this, folder);
        }
    }

    static <T extends Node> List<T> descendants(Node parent, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            }
            found.addAll(descendants(child, type));
        }
        return found;
    }

    /** Adds empty lines until the end of {@code source} is on a given line, so that errors cite the page's lines. */
    static void padTo(int line, StringBuilder source) {
        long current = 1 + source.chars().filter(c -> c == '\n').count();
        source.append("\n".repeat((int) Math.max(0, line - current)));
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
