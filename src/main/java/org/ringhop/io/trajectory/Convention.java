package org.ringhop.io.trajectory;

/**
 * One thing that must be known to read a file's numbers, and how it came to be known.
 *
 * @param value in words, such as "ecliptic J2000"
 */
public record Convention(Topic topic, String value, Source source) {
    /** What a convention settles. */
    public enum Topic {
        TARGET("target", "--target"),
        CENTRE("centre", "--centre"),
        AXES("axes", "--axes"),
        UNITS("units", "--units"),
        TIME_SCALE("time scale", "--time-scale");

        private final String label;
        private final String option;

        Topic(String label, String option) {
            this.label = label;
            this.option = option;
        }

        String option() {
            return option;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** Where a convention came from. */
    public enum Source {
        FILE,
        OPTION,
        ASSUMED
    }

    @Override
    public String toString() {
        return topic + " " + value
                + switch (source) {
                    case FILE -> "";
                    case OPTION -> " (by option)";
                    case ASSUMED -> " (assumed)";
                };
    }
}
