package org.ringhop.saturn;

import java.util.Locale;

/** Input that cannot be used. The message is one line that gives the cause and the remedy. Commands exit 2. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Builds the message as {@link String#format} does, with a decimal point in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public BadInputException(String format, Object... arguments) {
        super(String.format(Locale.ROOT, format, arguments));
    }

    /** Returns the same fault, led by the place where it was found: a file, a line or a key. */
    public BadInputException at(String place) {
        BadInputException located = new BadInputException("%s: %s", place, reason());
        located.initCause(this);
        return located;
    }

    /** Returns the message, which is never null. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
