package org.ringhop.io.text;

import java.util.function.Supplier;
import org.ringhop.saturn.BadInputException;

/** Bad input whose message already names its place, so that an outer reader does not name it again. */
final class LocatedException extends BadInputException {
    private static final long serialVersionUID = 1L;

    LocatedException(String place, BadInputException fault) {
        super("%s: %s", place, fault.reason());
        initCause(fault);
    }

    /** Runs an action, and leads any fault that has no place yet with this one. */
    static <T> T locate(Supplier<String> place, Supplier<T> action) {
        try {
            return action.get();
        } catch (LocatedException e) {
            throw e;
        } catch (BadInputException e) {
            throw new LocatedException(place.get(), e);
        }
    }
}
