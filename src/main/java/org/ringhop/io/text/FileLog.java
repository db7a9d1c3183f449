package org.ringhop.io.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * The files that one run has read and written. While a log is open, on this thread and the threads that it starts,
 * {@link OutputFile} refuses to replace them.
 */
public final class FileLog implements AutoCloseable {
    private static final InheritableThreadLocal<FileLog> CURRENT = new InheritableThreadLocal<>();

    private final Set<Path> inputs = new CopyOnWriteArraySet<>();
    private final Set<Path> outputs = ConcurrentHashMap.newKeySet();

    private FileLog() {}

    /** Starts the log of a run. */
    public static FileLog open() {
        FileLog log = new FileLog();
        CURRENT.set(log);
        return log;
    }

    /** Notes a file that is read by other means than {@link TextFile}, such as a kernel, and returns it. */
    public static Path noteInput(Path file) {
        FileLog log = CURRENT.get();
        if (log != null) {
            log.inputs.add(file);
        }
        return file;
    }

    /** Returns the files read so far, in order; none if no log is open. */
    public static List<Path> inputs() {
        FileLog log = CURRENT.get();
        return log == null ? List.of() : List.copyOf(log.inputs);
    }

    /** Notes a file that is about to be written, by its real path, and returns whether this is the first time. */
    static boolean noteOutput(Path real) {
        FileLog log = CURRENT.get();
        return log == null || log.outputs.add(real);
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
