package org.ringhop.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ringhop.refine.FlightErrors;
import org.ringhop.refine.Refinement;
import org.ringhop.report.Report.Tone;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.Manoeuvre;
import org.ringhop.tour.Tour;

/** A refined tour: the page of a tour as it is flown, with its burns and its proof; or else what resists. */
final class RefineReport {
    private RefineReport() {}

    static SectionBuilder section(Refinement refinement) {
        return refinement instanceof Refinement.Flown flown ? flown(flown) : failed((Refinement.Failed) refinement);
    }

    private static SectionBuilder flown(Refinement.Flown flown) {
        SectionBuilder section = TourReport.section(flown.tour())
                .figure("On patched conics", Show.metresPerSecond(flown.conics().deltaV()), "m/s")
                .figure(
                        "Largest mismatch",
                        Show.digits(1000 * flown.proof().largest().position(), 2),
                        "m");
        if (flown.settings().sigmas() > 0) {
            section.figure("Kept from the limits", Show.number(flown.settings().sigmas(), 1), "sigmas");
        }
        return section.table(
                "Burns of 1 mm/s or more",
                burns(flown.tour()),
                "Leg",
                "Epoch\nUTC",
                "After flyby\ndays",
                "Along\nm/s",
                "Normal\nm/s",
                "Across\nm/s",
                "Size\nm/s");
    }

    private static List<Report.Row> burns(Tour tour) {
        List<Report.Row> rows = new ArrayList<>();
        for (int index = 0; index < tour.flybys().size(); index++) {
            Flyby flyby = tour.flybys().get(index);
            for (Manoeuvre burn : flyby.leg().burns()) {
                if (burn.size() >= FlightErrors.Execution.LEAST_BURN) {
                    rows.add(SectionBuilder.row(
                            TourCharts.mark(index),
                            Tone.PLAIN,
                            index + 1,
                            Show.time(burn.epoch()),
                            Show.days(burn.epoch().secondsSince(flyby.epoch())),
                            speed(burn.vnb().getX()),
                            speed(burn.vnb().getY()),
                            speed(burn.vnb().getZ()),
                            speed(burn.size())));
                }
            }
        }
        return rows;
    }

    private static SectionBuilder failed(Refinement.Failed failed) {
        return new SectionBuilder(Tone.BAD, "No flyable trajectory was found. The chart shows the patched conics.")
                .notes(failed.obstacles().stream()
                        .map(each -> "Flyby " + each.flyby() + ", "
                                + each.limit().name().toLowerCase(Locale.ROOT) + ": " + each.message())
                        .toList())
                .chart(new TourCharts(failed.conics()).crossings());
    }

    private static String speed(double kilometresPerSecond) {
        return Show.number(1000 * kilometresPerSecond, 3);
    }
}
