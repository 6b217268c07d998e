package dev.ohmic.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.ohmic.cli.Main;
import dev.ohmic.cli.shell.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The command line as text: a line of flags for each command, and a line of JSON fields for each run. A flag that takes a
 * value ends in {@code =}.
 */
final class CommandLineRecord {
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)( \\S)?");
    private static final Pattern COMMANDS = Pattern.compile("(?ms)^Commands:$.*?(?:^$|\\z)");
    private static final Pattern COMMAND = Pattern.compile("(?m)^  (\\w[\\w-]*)");

    private CommandLineRecord() {}

    /** The record of this build. The runs happen in the given empty folder. */
    static String current(Path folder) throws IOException, InterruptedException {
        Map<String, Set<String>> lines = new TreeMap<>();
        addFlags("", lines);
        ShellExamples.run(Page.read(Release.FOLDER.resolve("runs.md")), folder);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(f -> f.toString().endsWith(".json")).toList()) {
                String run = file.getFileName().toString().replace(".json", "");
                lines.put("json " + run, fields(Files.readString(file)));
            }
        }
        StringBuilder text = new StringBuilder();
        lines.forEach((name, words) -> text.append(name + ": " + String.join(" ", words) + "\n"));
        return text.toString();
    }

    /** What the first record has and the second lacks. A line that is gone counts once, by its name. */
    static Set<String> lost(String released, String current) {
        Map<String, List<String>> now = parse(current);
        Set<String> lost = new TreeSet<>();
        parse(released).forEach((name, words) -> {
            List<String> kept = now.get(name);
            if (kept == null) {
                lost.add(name);
            } else {
                words.stream().filter(word -> !kept.contains(word)).forEach(word -> lost.add(name + " " + word));
            }
        });
        return lost;
    }

    private static Map<String, List<String>> parse(String text) {
        Map<String, List<String>> lines = new TreeMap<>();
        text.lines()
                .map(line -> line.split(": ", 2))
                .forEach(parts -> lines.put(parts[0], List.of(parts[1].split(" "))));
        return lines;
    }

    /** Reads the help of a command and of those under it, as the help is made from what the parser accepts. */
    private static void addFlags(String command, Map<String, Set<String>> lines) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), out, out, false);
        int status = Main.run(streams, (command + " --help").strip().split(" "));
        String help = out.toString(UTF_8);
        assertEquals(0, status, help);
        Set<String> flags = new TreeSet<>();
        for (MatchResult option : OPTION.matcher(help).results().toList()) {
            for (String name : option.group(1).split(", ", -1)) {
                flags.add(option.group(2) == null ? name : name + "=");
            }
        }
        lines.put("flags" + command, flags);
        COMMANDS.matcher(help)
                .results()
                .flatMap(section -> COMMAND.matcher(section.group()).results())
                .forEach(found -> addFlags(command + " " + found.group(1), lines));
    }

    /** Each field's path and type, such as {@code methods[].seconds:number}. */
    static Set<String> fields(String json) throws IOException {
        Set<String> fields = new TreeSet<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            assertEquals(JsonToken.START_OBJECT, parser.nextToken(), json);
            addMembers(parser, "", fields);
        }
        return fields;
    }

    private static void addMembers(JsonParser parser, String prefix, Set<String> fields) throws IOException {
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String path = prefix + parser.currentName().replace(' ', '_');
            parser.nextToken();
            addValue(parser, path, fields);
        }
    }

    private static void addValue(JsonParser parser, String path, Set<String> fields) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                fields.add(path + ":object");
                addMembers(parser, path + ".", fields);
            }
            case START_ARRAY -> {
                fields.add(path + ":array");
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    // Whether a run warns or takes notes is not promised.
                    if (!path.equals("warnings") && !path.endsWith(".notes")) {
                        addValue(parser, path + "[]", fields);
                    }
                }
            }
            case VALUE_STRING -> fields.add(path + ":string");
            case VALUE_TRUE, VALUE_FALSE -> fields.add(path + ":boolean");
            case VALUE_NULL -> fields.add(path + ":null");
            default -> fields.add(path + ":number");
        }
    }
}
