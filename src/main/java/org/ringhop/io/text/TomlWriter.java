package org.ringhop.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;

/** Builds a TOML file from top to bottom, with headings and comments. Numbers read back exactly. */
public final class TomlWriter {
    private final StringBuilder text = new StringBuilder();

    /** Adds a line of comment. */
    public TomlWriter comment(String comment) {
        text.append("# ").append(comment.replaceAll("\\p{Cntrl}", " ")).append('\n');
        return this;
    }

    /** Starts {@code [name]}. */
    public TomlWriter table(String name) {
        text.append("\n[").append(name).append("]\n");
        return this;
    }

    /** Starts one more {@code [[name]]}. */
    public TomlWriter arrayTable(String name) {
        return table("[" + name + "]");
    }

    /**
     * Adds a key. The value is a string, number, boolean, enum constant, {@link Epoch} (written in TDB to a
     * microsecond), {@link Vector3D}, {@link Interval}, or a list or map of these.
     */
    public TomlWriter put(String key, Object value) {
        text.append(entry(key, value)).append('\n');
        return this;
    }

    private static String entry(String key, Object value) {
        return (key.matches("[\\w-]+") ? key : quoted(key)) + " = " + literal(value);
    }

    private static String literal(Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        } else if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Epoch epoch) {
            return quoted(epoch.tdb() + " TDB");
        } else if (value instanceof Vector3D vector) {
            return literal(List.of(vector.getX(), vector.getY(), vector.getZ()));
        } else if (value instanceof Interval range) {
            return literal(List.of(range.least(), range.greatest()));
        } else if (value instanceof List<?> list) {
            return list.stream().map(TomlWriter::literal).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(each -> entry(each.getKey().toString(), each.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        } else if (value instanceof Enum<?> constant) {
            return quoted(constant.toString().equals(constant.name()) ? spelling(constant) : constant.toString());
        } else if (value instanceof String string) {
            return quoted(string);
        }
        throw new IllegalArgumentException("no TOML form for " + value.getClass());
    }

    /** Returns a constant as files spell it: {@code SOLAR_IMPACT} is {@code solar-impact}. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String quoted(String string) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** Returns the file's text. */
    @Override
    public String toString() {
        return text.toString();
    }
}
