package org.ringhop.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands, by name. Only the one that runs is loaded, which keeps the start quick. */
final class Commands {
    static final List<String> NAMES = List.of(
            "search",
            "tour",
            "tisserand",
            "ephemeris",
            "propagate",
            "check",
            "solar",
            "refine",
            "disperse",
            "flyby",
            "simulate",
            "reconstruct",
            "fit",
            "examples",
            "completion");

    private Commands() {}

    static Optional<BaseCommand> named(String name) {
        if (!NAMES.contains(name)) {
            return Optional.empty();
        }
        String type =
                "org.ringhop.cli." + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
        try {
            return Optional.of(Class.forName(type)
                    .asSubclass(BaseCommand.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }
}
