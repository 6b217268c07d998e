package dev.ohmic.cli.files;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphWriter;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.io.TableWriter;
import java.io.IOException;
import java.util.List;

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

    /** Checks the output for {@link #writeRows}, and has the input keep what that will need. Call it before reading. */
    public void checkRows(GraphOptions input) throws IOException {
        GraphWriter.defaults().checkRows(output());
        input.keepRows();
    }

    /** Writes the input's own rows with some more columns, unless they are not {@linkplain #isWanted wanted}. */
    public void writeRows(GraphData data, List<String> names, GraphWriter.RowValues values) throws IOException {
        if (isWanted()) {
            GraphWriter.defaults()
                    .rawLabels(rawLabels())
                    .execution(command().execution())
                    .writeRows(data, names, values, output())
                    .forEach(command().summary()::warning);
            wrote("the rows");
        }
    }

    /** Writes a further table, to an output that has been {@linkplain #checkedFile checked}, under the same options. */
    public void write(TableWriter table, Output checked) throws IOException {
        table.rawLabels(rawLabels()).execution(command().execution()).write(checked);
    }
}
