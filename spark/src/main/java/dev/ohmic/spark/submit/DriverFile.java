package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;

/** A file, folder or pattern, wherever Spark can read, that the driver reads with the command line's own readers. */
final class DriverFile {
    interface Reader<T> {
        T read(Input input) throws IOException;
    }

    private final String name;
    private final FileSystem system;
    private final FileStatus[] entries;

    /** Refuses a name that stands for nothing. */
    DriverFile(String name, Configuration hadoop) throws IOException {
        this.name = name;
        system = new Path(name).getFileSystem(hadoop);
        entries = DataFile.entries(name, system);
    }

    List<Path> paths() {
        return Arrays.stream(entries).map(FileStatus::getPath).toList();
    }

    <T> T read(Reader<T> reader) throws IOException {
        if (entries.length == 1 && entries[0].isFile()) {
            try (InputStream in = system.open(entries[0].getPath())) {
                return reader.read(Input.of(in, name));
            }
        }
        // Those readers take the parts of a table only from a folder of this machine.
        java.nio.file.Path copy = Files.createTempDirectory("ohmic-parts");
        try {
            copyInto(copy);
            return reader.read(Input.of(copy));
        } catch (InputException fault) {
            throw new IllegalArgumentException(
                    String.valueOf(fault.getMessage()).replace(copy.toString(), name), fault);
        } finally {
            FileUtil.fullyDelete(copy.toFile());
        }
    }

    /** A pattern may match one name in several folders, so each match gets a folder of its own. */
    private void copyInto(java.nio.file.Path folder) throws IOException {
        for (int at = 0; at < entries.length; at++) {
            Path entry = entries[at].getPath();
            Path place = new Path(new Path(folder.toUri()), entries.length == 1 ? "." : Integer.toString(at));
            FileStatus[] sources = entries[at].isFile() ? new FileStatus[] {entries[at]} : system.listStatus(entry);
            for (FileStatus source : sources) {
                system.copyToLocalFile(
                        false,
                        source.getPath(),
                        new Path(place, source.getPath().getName()),
                        true);
            }
        }
    }
}
