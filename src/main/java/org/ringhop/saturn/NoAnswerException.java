package org.ringhop.saturn;

import java.util.Locale;

/** Sound input that has no answer, such as geometry that hides a density. The message says why. Commands exit 1. */
public final class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Builds the message as {@link String#format} does, with a decimal point in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public NoAnswerException(String format, Object... arguments) {
        super(String.format(Locale.ROOT, format, arguments));
    }

    /** Returns the message, which is never null. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
