package org.ringhop.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a UTF-8 file that is whole or absent. The text goes to a draft beside the file, which takes the file's name
 * when it is complete, and is removed after a fault or Ctrl-C. A file in the {@link FileLog} is never replaced.
 */
public final class OutputFile {
    /** The drafts being written. Also the lock that keeps a new draft from slipping past the shutdown hook. */
    private static final Set<Path> DRAFTS = new HashSet<>();

    private static boolean stopping;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(OutputFile::discardAll));
    }

    private OutputFile() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes a text, and makes any missing folders. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** Writes content as it is produced, and makes any missing folders. */
    public static void write(Path file, Content content) {
        requireWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must not be renamed over.
                try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.WRITE)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw new LocatedException(file.toString(), Messages.cannotWrite(e));
        } catch (UncheckedIOException e) {
            throw new LocatedException(file.toString(), Messages.cannotWrite(e.getCause() == null ? e : e.getCause()));
        }
    }

    /** Refuses a folder, or a file that this run has read. Call it to fail before long work, or before other files. */
    public static void requireWritable(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new LocatedException(file.toString(), Messages.isFolder());
            }
            if (Files.isRegularFile(file) && FileLog.isInput(file)) {
                throw new LocatedException(file.toString(), Messages.isInput());
            }
        } catch (IOException e) {
            throw new LocatedException(file.toString(), Messages.cannotWrite(e));
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = file.resolveSibling(
                ".ringhop-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            try (Writer out = begin(draft)) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            synchronized (DRAFTS) {
                Files.deleteIfExists(draft);
                DRAFTS.remove(draft);
            }
        }
    }

    private static Writer begin(Path draft) throws IOException {
        synchronized (DRAFTS) {
            if (stopping) {
                throw new IOException("the program was stopped");
            }
            DRAFTS.add(draft);
            return Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW);
        }
    }

    private static void discardAll() {
        synchronized (DRAFTS) {
            stopping = true;
            DRAFTS.forEach(draft -> draft.toFile().delete());
        }
    }
}
