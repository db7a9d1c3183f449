package org.ringhop.cli;

import java.util.Arrays;
import java.util.Optional;
import org.ringhop.dynamics.Propagation;
import org.ringhop.dynamics.check.CheckResult;
import org.ringhop.dynamics.solar.SolarStudy;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.FlybyStudy;
import org.ringhop.io.design.Design;
import org.ringhop.io.trajectory.TrajectoryFile;
import org.ringhop.reconstruct.Reconstruction;
import org.ringhop.reconstruct.fit.AtmosphereFit;
import org.ringhop.reconstruct.fit.PlumeFit;
import org.ringhop.reconstruct.fit.TrendFit;
import org.ringhop.report.Report;
import org.ringhop.report.Reports;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Limits;
import org.ringhop.search.Front;
import org.ringhop.search.TisserandMap;
import org.ringhop.tour.Tour;

/** A command's input and results, from which its report is chosen. */
record Results(Object... all) {
    Report report() {
        String title = find(Design.class).map(Design::title).orElse("");
        Limits limits = find(Design.class).map(Design::limits).orElse(Limits.DEFAULT);
        return find(SolarStudy.class)
                .map(study -> Reports.of(title, study, find(Ephemeris.class).orElseThrow()))
                .or(() -> find(FlybyStudy.class).map(study -> Reports.of(study, limits)))
                .or(() -> find(Propagation.class).map(run -> Reports.of(title, run, limits)))
                .or(() -> find(Front.class).map(front -> Reports.of(title, front)))
                .or(() -> find(Reconstruction.class)
                        .map(result -> Reports.of(find(FlybyCase.class).orElseThrow(), result)))
                .or(() -> find(TisserandMap.class).map(map -> Reports.of(title, map)))
                .or(() -> find(CheckResult.class)
                        .map(result -> Reports.of(find(TrajectoryFile.class).orElseThrow(), result)))
                .or(() -> find(Tour.class).map(tour -> Reports.of(title, tour)))
                .or(() -> find(AtmosphereFit.class).map(Reports::of))
                .or(() -> find(TrendFit.class).map(Reports::of))
                .or(() -> find(PlumeFit.class).map(Reports::of))
                .orElseThrow(() -> new BadInputException("this result has no report; leave out --report"));
    }

    private <T> Optional<T> find(Class<T> type) {
        return Arrays.stream(all).filter(type::isInstance).map(type::cast).findFirst();
    }
}
