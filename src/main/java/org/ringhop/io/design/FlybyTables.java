package org.ringhop.io.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ringhop.io.text.TomlTable;
import org.ringhop.io.text.TomlWriter;
import org.ringhop.saturn.Body;
import org.ringhop.search.Goal;
import org.ringhop.tour.FlybyPlan;
import org.ringhop.tour.Tour;
import org.ringhop.tour.Transfer;

/** The tables {@code [[flyby]]}. */
final class FlybyTables {
    private static final List<String> KEYS = Stream.concat(
                    TurnKeys.ALL.stream(), Stream.of("body", "transfer", "spacecraft_revs"))
            .toList();

    private FlybyTables() {}

    static List<FlybyPlan> read(TomlTable root, Body first, Optional<Goal> goal) {
        List<FlybyPlan> plans = new ArrayList<>();
        for (TomlTable table : root.tables("flyby")) {
            table.allow(KEYS);
            Body body =
                    table.find("body").map(value -> value.as(Body::moonNamed)).orElse(first);
            if (body != first) {
                throw Messages.otherMoon(table, first);
            }
            plans.add(plan(table));
        }
        return plans;
    }

    private static FlybyPlan plan(TomlTable table) {
        if (!table.has("transfer")) {
            if (table.has("spacecraft_revs")) {
                throw Messages.revsWithoutTransfer(table);
            }
            return new FlybyPlan.Coast(TurnKeys.read(table));
        }
        if (table.has("b_plane_deg") || (table.has("altitude_km") && !table.has("crank"))) {
            throw Messages.transferFixesTurn(table);
        }
        return new FlybyPlan.NonResonant(
                table.get("transfer").choice(Transfer.Kind.class),
                SizeKeys.read(table),
                table.find("spacecraft_revs")
                        .map(value -> OptionalInt.of(value.integer(0, Transfer.MOST_MOON_REVS)))
                        .orElse(OptionalInt.empty()),
                TurnKeys.sized(table));
    }

    static void write(TomlWriter toml, Tour tour) {
        for (FlybyPlan plan : tour.itinerary().flybys()) {
            toml.arrayTable("flyby");
            if (plan instanceof FlybyPlan.Coast coast) {
                TurnKeys.write(toml, coast.turn());
            } else if (plan instanceof FlybyPlan.Fall fall) {
                TurnKeys.write(toml, fall.turn());
            } else if (plan instanceof FlybyPlan.NonResonant transfer) {
                toml.put("transfer", transfer.kind());
                transfer.revolutions().ifPresent(revolutions -> toml.put("spacecraft_revs", revolutions));
                transfer.hint()
                        .ifPresentOrElse(
                                turn -> TurnKeys.write(toml, turn), () -> SizeKeys.write(toml, transfer.size()));
            }
        }
    }
}
