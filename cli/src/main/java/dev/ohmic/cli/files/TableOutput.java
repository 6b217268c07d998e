package dev.ohmic.cli.files;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.io.TableWriter;
import java.io.IOException;

/** The options for writing a table, as a mixin: {@link #check()} before long work, then {@link #write}. */
public final class TableOutput extends OutputOptions {
    /** Refuses an output that cannot be written, or that would replace a file which another argument names. */
    public void check() throws IOException {
        TableWriter.check(output());
    }

    /** The same for a table about vertices, which may be a map. Once the graph is read, {@link #checkFor} settles that. */
    public void checkByVertex() throws IOException {
        if (!TableWriter.isMap(output())) {
            check();
        }
    }

    /** Refuses a map unless the graph is a raster. */
    public void checkFor(GraphData data) throws IOException {
        TableWriter.check(output(), data);
    }

    /** Writes the table on the command's threads, unless it is not {@linkplain #isWanted wanted}. */
    public void write(TableWriter table) throws IOException {
        if (isWanted()) {
            write(table, output());
            wrote(TableWriter.isMap(output()) ? "the map" : "the table");
        }
    }

    /** Writes a further table, to an output that has been {@linkplain #checkedFile checked}, under the same options. */
    public void write(TableWriter table, Output checked) throws IOException {
        table.rawLabels(rawLabels()).execution(command().execution()).write(checked);
    }
}
