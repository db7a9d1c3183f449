package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringhop.tour.Violation;

/**
 * Tours after refinement.
 *
 * @param all what came of each, in the order in which they were given
 */
public record Ranking(List<Refinement> all) {
    public Ranking {
        all = List.copyOf(all);
    }

    /**
     * A tour that is left out of the ranking.
     *
     * @param number its place among those given, counted from 1
     * @param reason a line that names the flyby and the limit
     */
    public record Dropped(int number, Refinement refinement, String reason) {}

    /** Returns those that can be flown within the budgets, the cheapest first. */
    public List<Refinement.Flown> kept() {
        return all.stream()
                .filter(each -> reason(each).isEmpty())
                .map(Refinement.Flown.class::cast)
                .sorted(Comparator.comparingDouble(flown -> flown.tour().deltaV()))
                .toList();
    }

    /** Returns the others. */
    public List<Dropped> dropped() {
        List<Dropped> dropped = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            int number = index + 1;
            Refinement each = all.get(index);
            reason(each).ifPresent(reason -> dropped.add(new Dropped(number, each, reason)));
        }
        return dropped;
    }

    private static Optional<String> reason(Refinement refinement) {
        if (refinement instanceof Refinement.Flown flown) {
            return flown.tour().violations().stream().findFirst().map(Violation::message);
        }
        return Optional.of(Messages.unconverged(
                ((Refinement.Failed) refinement).obstacles().get(0)));
    }
}
