package org.ringhop.saturn;

/** An epoch for which the ephemeris or a trajectory holds no data. Nothing is ever extrapolated. */
public final class CoverageException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** Builds the message as {@link String#format} does. It should give the span that is covered. */
    public CoverageException(String format, Object... arguments) {
        super(format, arguments);
    }
}
