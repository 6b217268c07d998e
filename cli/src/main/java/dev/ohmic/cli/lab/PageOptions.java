package dev.ohmic.cli.lab;

import dev.ohmic.cli.files.FileOptions;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.lab.Figure;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --report}, {@code --figures} and their style, as a mixin. Without those two it loads nothing of the lab. */
public class PageOptions {
    private static final int ORDER = 150;
    private static final List<String> STYLE_OPTIONS =
            List.of("--title", "--figure-size", "--font", "--font-size", "--dpi", "--no-figure-titles");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = ORDER,
            description = "Write a page of plots, in one file that needs no network.")
    private @Nullable Path page;

    @Option(
            names = "--figures",
            paramLabel = "FOLDER",
            order = ORDER + 1,
            description = "Write each figure there as SVG, PNG and CSV.")
    private @Nullable Path folder;

    @Option(names = "--title", paramLabel = "TEXT", order = ORDER + 2, description = "The page's heading.")
    private @Nullable String title;

    @Option(
            names = "--figure-size",
            paramLabel = "WxH",
            order = ORDER + 3,
            converter = Size.Converter.class,
            description = "The size of a plot, at 96 pixels an inch (default: 520x340).")
    private @Nullable Size size;

    @Option(
            names = "--font",
            paramLabel = "NAME",
            order = ORDER + 4,
            description = "The figures' font: sans-serif (default), serif, monospace or an installed one.")
    private @Nullable String font;

    @Option(
            names = "--font-size",
            paramLabel = "PIXELS",
            order = ORDER + 5,
            description = "The size of axis labels (default: 13).")
    private @Nullable Double fontSize;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            order = ORDER + 6,
            description = "The resolution of PNG files (default: 300).")
    private @Nullable Integer dpi;

    @Option(
            names = "--no-figure-titles",
            order = ORDER + 7,
            description = "Leave titles out of the plots, as for a paper.")
    private boolean noTitles;

    /** Whether the user asked for a page or figures. */
    public final boolean isWanted() {
        return page != null || folder != null;
    }

    final BaseCommand command() {
        return (BaseCommand) spec.userObject();
    }

    final boolean given(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    /** Refuses any of these options, which would be ignored. */
    final void refuse(List<String> options, String reason) {
        for (String option : options) {
            if (given(option)) {
                throw new IllegalArgumentException(option + " has no meaning " + reason);
            }
        }
    }

    /**
     * Refuses what cannot be written or drawn. Call it before long work.
     *
     * @param files any of the command's file mixins
     */
    public void check(FileOptions files) throws IOException {
        if (!isWanted()) {
            refuse(STYLE_OPTIONS, "without --report or --figures");
            return;
        }
        if (page != null && !page.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new UsageException(
                    "--report writes HTML, so its file must end in .html, unlike " + page,
                    "For SVG, PNG and CSV files, use --figures FOLDER.");
        }
        new Pages().style().check();
        if (folder != null) {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new NotDirectoryException(folder.toString());
            }
            Output.of(Files.createDirectories(folder).resolve("figure.svg")).check();
        }
        if (page != null) {
            files.checkedFile(page, "--report");
        }
    }

    final Pages pages() {
        return new Pages();
    }

    /** These methods have a class of their own, because picocli loads every type in a mixin's signatures. */
    final class Pages {
        Style style() {
            Style style = Style.defaults().command(command().commandLine()).figureTitles(!noTitles);
            style = title == null ? style : style.title(title);
            style = size == null ? style : style.size(size.first(), size.second());
            style = font == null ? style : style.font(font);
            style = fontSize == null ? style : style.fontSize(fontSize);
            return dpi == null ? style : style.dpi(dpi);
        }

        void save(Report report, FileOptions files) throws IOException {
            Summary summary = command().summary();
            if (page != null) {
                Reports.savePage(report, files.checkedFile(page, "--report"));
                summary.line("wrote the report to " + page).put("report", page);
            }
            if (folder != null) {
                Reports.saveFigures(report, folder, file -> files.checkedFile(file, "--figures"));
                summary.line("wrote " + Text.count(report.figures().size(), "figure", "figures") + " to " + folder
                        + ", as SVG, PNG and CSV");
                summary.put(
                        "figures", report.figures().stream().map(Figure::name).toList());
            }
            command().stopwatch().lap("report");
        }
    }
}
