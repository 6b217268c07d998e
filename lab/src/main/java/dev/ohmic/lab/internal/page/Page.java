package dev.ohmic.lab.internal.page;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.Figure;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.plot.Picture;
import dev.ohmic.lab.internal.plot.StyledFigure;
import dev.ohmic.lab.internal.plot.Typeface;
import dev.ohmic.lab.internal.text.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Builds a report from the top down. Every string that it takes is text, never markup. */
public final class Page {
    /** The colour of a verdict. */
    public enum Tone {
        GOOD,
        PLAIN,
        ROUGH,
        BAD
    }

    /** A figure wider than this many pixels takes a whole row, because half a row would shrink its text too far. */
    private static final int WIDEST_IN_A_PAIR = 530;

    private record Finished(String html, List<Figure> figures) implements Report {}

    private final Style style;
    private final Typeface typeface;
    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<StyledFigure> figures = new ArrayList<>();

    /** Where in the body each figure's drawing belongs. */
    private final List<Integer> places = new ArrayList<>();

    private String openRow = "";

    public Page(String ownTitle, String subtitle, Style style) {
        this.style = style.check();
        this.typeface = Typeface.of(style);
        this.title = style.title().orElse(ownTitle);
        block("h1", "", title).block("p", "subtitle", subtitle);
    }

    public Page verdict(Tone tone, String sentence) {
        return block("p", "verdict " + tone.name().toLowerCase(Locale.ROOT), sentence);
    }

    /** A headline figure. Those that follow each other share a row. */
    public Page fact(String value, String label) {
        row("facts");
        body.append("<div><b>")
                .append(Markup.escape(value))
                .append("</b><span>")
                .append(Markup.escape(label))
                .append("</span></div>\n");
        return this;
    }

    public Page section(String heading) {
        return block("h2", "", heading);
    }

    public Page text(String paragraph) {
        return block("p", "", paragraph);
    }

    public Page note(String paragraph) {
        return block("p", "note", paragraph);
    }

    public Page table(Table table) {
        row("");
        body.append(table.html());
        return this;
    }

    /** A figure, whose file name is made from the words given. Those that follow each other stand two to a row. */
    public Page figure(String words, Picture picture, String caption) {
        StyledFigure figure = new StyledFigure(freshName(words), picture, style, typeface);
        figures.add(figure);
        row("figures");
        body.append("<figure id=\"")
                .append(figure.name())
                .append(figure.width() > WIDEST_IN_A_PAIR ? "\" class=\"wide\">" : "\">");
        places.add(body.length());
        body.append("<figcaption><b>Figure ").append(figures.size()).append(".</b> ");
        body.append(Markup.escape(style.figureTitles() ? caption : picture.title() + ". " + caption));
        picture.remarks().forEach(remark -> body.append(' ').append(Markup.escape(remark)));
        body.append("<span class=\"save\"><a download=\"")
                .append(figure.name())
                .append(".csv\" href=\"data:text/csv;charset=utf-8;base64,");
        body.append(Base64.getEncoder().encodeToString(figure.csv().getBytes(StandardCharsets.UTF_8)));
        body.append("\">CSV</a></span></figcaption></figure>\n");
        return this;
    }

    private String freshName(String words) {
        String slug = words.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '-');
        String stem = slug.substring(0, Math.min(80, slug.length()));
        List<String> taken = figures.stream().map(Figure::name).toList();
        String name = stem;
        for (int copy = 2; taken.contains(name); copy++) {
            name = stem + "-" + copy;
        }
        return name;
    }

    private Page block(String tag, String classes, String text) {
        row("");
        body.append('<')
                .append(tag)
                .append(classes.isEmpty() ? "" : " class=\"" + classes + '"')
                .append('>');
        body.append(Markup.escape(text)).append("</").append(tag).append(">\n");
        return this;
    }

    private void row(String kind) {
        if (!kind.equals(openRow)) {
            body.append(openRow.isEmpty() ? "" : "</div>\n")
                    .append(kind.isEmpty() ? "" : "<div class=\"" + kind + "\">\n");
            openRow = kind;
        }
    }

    public Report finish() {
        return finish(Execution.defaults().threads(1));
    }

    /** Draws the figures in parallel, each for a wide and for a narrow screen, and completes the page. */
    public Report finish(Execution execution) {
        String[] drawings = new String[figures.size()];
        execution.forEach(
                drawings.length,
                k -> drawings[k] = figures.get(k).svg() + "<div class=\"narrow\">"
                        + figures.get(k).narrowSvg() + "</div>");
        for (int k = drawings.length - 1; k >= 0; k--) {
            body.insert((int) places.get(k), drawings[k]);
        }
        style.command().ifPresent(command -> section("To reproduce").block("pre", "", command));
        String version = Page.class.getPackage().getImplementationVersion();
        block("footer", "", "Made by Ohmic" + (version == null ? "" : " " + version) + ".");
        String script = resource("page.js");
        String policy = "default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src 'sha256-"
                + hash(script) + "'";
        String html = "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">\n"
                + "<title>" + Markup.escape(title) + "</title>\n<style>\n" + resource("page.css")
                + "</style>\n</head>\n"
                + "<body data-dpi=\"" + style.dpi() + "\">\n<main>\n" + body + "</main>\n<script>" + script
                + "</script>\n</body>\n</html>\n";
        return new Finished(html, List.copyOf(figures));
    }

    /** Reads a resource with Unix line ends, because a browser normalises them before it hashes a script. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
    }
}
