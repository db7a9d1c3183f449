package org.ringhop.cli;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringhop.io.text.OutputFile;
import org.ringhop.io.text.TextFile;
import org.ringhop.saturn.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Copies the examples out of the jar. */
@Command(
        name = "examples",
        description = "Writes the example files into a folder.",
        footer = "  ringhop examples tours")
@SuppressWarnings("NullAway.Init")
final class ExamplesCommand extends BaseCommand {
    private static final String RESOURCES = "/org/ringhop/tours";

    @Parameters(paramLabel = "DIR", description = "The folder, which is made if it is missing.")
    private Path folder;

    @Option(names = "--force", description = "Replace examples that have been edited.")
    private boolean force;

    @Override
    Outcome run() {
        Map<Path, String> files = new TreeMap<>();
        bundled().forEach((name, text) -> files.put(folder.resolve(name), text));
        files.forEach((file, text) -> {
            if (!force && Files.exists(file) && !holds(file, text)) {
                throw new BadInputException(
                        "%s: differs from the example; choose another folder, or add --force", file);
            }
        });
        files.forEach((file, text) -> {
            if (force || !Files.exists(file)) {
                OutputFile.write(file, text);
            }
        });
        print(files.keySet().stream().map(Path::toString).collect(Collectors.joining("\n")));
        return Outcome.DONE;
    }

    private static boolean holds(Path file, String text) {
        return TextFile.read(file).lines().toList().equals(text.lines().toList());
    }

    private static Map<String, String> bundled() {
        try {
            URI uri = Objects.requireNonNull(ExamplesCommand.class.getResource(RESOURCES))
                    .toURI();
            if (!"jar".equals(uri.getScheme())) {
                return readAll(Path.of(uri));
            }
            try (FileSystem jar = FileSystems.newFileSystem(uri, Map.of())) {
                return readAll(jar.getPath(RESOURCES));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the jar's examples cannot be read", e);
        }
    }

    private static Map<String, String> readAll(Path top) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                texts.put(top.relativize(path).toString(), Files.readString(path));
            }
        }
        return texts;
    }
}
