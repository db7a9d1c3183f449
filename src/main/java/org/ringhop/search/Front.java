package org.ringhop.search;

import java.util.List;
import org.ringhop.tour.Tour;

/**
 * The best tours: none of them is beaten by another on both counts.
 *
 * @param notes what the designer should know about the search; where it found nothing, the first says why
 */
public record Front(Goal goal, List<Tour> tours, List<String> notes) {
    public Front {
        tours = List.copyOf(tours);
        notes = List.copyOf(notes);
    }
}
