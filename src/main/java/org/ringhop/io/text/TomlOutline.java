package org.ringhop.io.text;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pass over TOML before Jackson parses it. It notes the line of each key, which Jackson does not keep, bounds the
 * nesting, and turns TOML as people type it into strict TOML: keys in lower case, and quotes round a loose value.
 */
final class TomlOutline {
    private static final String PART = "(?:[\\w-]++(?: ++[\\w-]++)*+|\"[^\"\\\\\\n]*+\"|'[^'\\n]*+')";
    private static final String DOTTED = "(" + PART + "(?:\\h*+\\.\\h*+" + PART + ")*+)";
    private static final Pattern KEY_PART = Pattern.compile(PART);
    private static final Pattern KEY = Pattern.compile(DOTTED + "\\h*+=");
    private static final Pattern HEADER = Pattern.compile("(\\[\\[?+)\\h*+" + DOTTED + "\\h*+(]]?+)");
    private static final Pattern IGNORED = Pattern.compile("\\h++|#[^\\n]*+");
    private static final Pattern STRING = Pattern.compile(
            "\"\"\"(?:[^\"\\\\]|\\\\.|\"(?!\"\"))*+\"{3,5}|'''(?:[^']|'(?!''))*+'{3,5}"
                    + "|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'[^'\\n]*+'",
            Pattern.DOTALL);
    private static final Pattern LOOSE = Pattern.compile("[^#\\n\"'=]++");
    private static final Pattern LOOSE_ITEM = Pattern.compile("[^#\\n\"'=,\\[\\]{}]++");
    private static final Pattern TOML_ONLY_NUMBER =
            Pattern.compile("0x[\\p{XDigit}_]++|0o[0-7_]++|0b[01_]++|[-+]?\\d[\\d.eE+-]*+_[\\d_.eE+-]++");

    private final Path file;
    private final String text;
    private final Matcher matcher;
    private final StringBuilder strict = new StringBuilder();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Integer> arrayLengths = new HashMap<>();
    private final Map<String, Integer> headers = new HashMap<>();
    private final Deque<Character> open = new ArrayDeque<>();
    private String table = "";
    private boolean wantsKey = true;
    private int at;
    private int line = 1;

    TomlOutline(Path file, String text) {
        this.file = file;
        this.text = text;
        this.matcher = IGNORED.matcher(text);
        while (at < text.length()) {
            step();
        }
    }

    /** Returns the strict text, which has the same lines as the original. */
    String strict() {
        return strict.toString();
    }

    /** Names a place: the file, the line of a key or else of what holds it, and the key. */
    String place(String key) {
        String known = key;
        while (!known.isEmpty() && !lines.containsKey(known)) {
            known = known.substring(0, Math.max(0, Math.max(known.lastIndexOf('.'), known.lastIndexOf('['))));
        }
        Integer number = lines.get(known);
        String where = number == null ? file.toString() : Messages.place(file, number);
        return key.isEmpty() ? where : where + ", " + Messages.shown(key);
    }

    static String join(String table, String key) {
        return table.isEmpty() ? key : table + "." + key;
    }

    private void step() {
        char c = text.charAt(at);
        if (sees(IGNORED)) {
            take(" ");
        } else if (wantsKey && open.isEmpty() && sees(HEADER)) {
            header();
        } else if (wantsKey && sees(KEY)) {
            key();
        } else if (sees(STRING)) {
            line += (int) matcher.group().chars().filter(each -> each == '\n').count();
            take(matcher.group());
        } else if (!wantsKey && "[]{},".indexOf(c) < 0 && sees(open.isEmpty() ? LOOSE : LOOSE_ITEM)) {
            take(quoted(matcher.group().strip()));
        } else {
            punctuation(c);
        }
    }

    private void punctuation(char c) {
        if (c == '[' || c == '{') {
            open.push(c);
            requireShallow(open.size());
            wantsKey = c == '{';
        } else if (c == ']' || c == '}') {
            open.poll();
            wantsKey = false;
        } else if (c == ',') {
            wantsKey = !open.isEmpty() && open.peek() == '{';
        } else if (c == '\n') {
            line++;
            wantsKey |= open.isEmpty();
        }
        strict.append(c);
        at++;
    }

    private void header() {
        List<String> parts = parts(matcher.group(2));
        table = "";
        for (int i = 0; i < parts.size(); i++) {
            table = join(table, parts.get(i));
            lines.putIfAbsent(table, line);
            if (i == parts.size() - 1 && matcher.group(1).length() == 2) {
                arrayLengths.merge(table, 1, Integer::sum);
            }
            if (arrayLengths.containsKey(table)) {
                table += "[" + arrayLengths.get(table) + "]";
                lines.putIfAbsent(table, line);
            }
        }
        Integer earlier = headers.put(table, line);
        if (earlier != null) {
            throw new LocatedException(
                    Messages.place(file, line), Messages.doubledTable(String.join(".", parts), earlier));
        }
        take(matcher.group(1) + dotted(parts) + matcher.group(3));
    }

    private void key() {
        List<String> parts = parts(matcher.group(1));
        if (open.isEmpty()) {
            String key = join(table, String.join(".", parts));
            Integer earlier = lines.put(key, line);
            if (earlier != null) {
                throw new LocatedException(place(key), Messages.doubledKey(earlier));
            }
        }
        wantsKey = false;
        take(dotted(parts) + "=");
    }

    private List<String> parts(String dotted) {
        List<String> parts = new ArrayList<>();
        for (Matcher part = KEY_PART.matcher(dotted); part.find(); ) {
            parts.add(Names.plain(part.group().replaceAll("[\"']", "")));
            requireShallow(parts.size());
        }
        return parts;
    }

    private static String dotted(List<String> parts) {
        return "'" + String.join("'.'", parts) + "'";
    }

    private static String quoted(String loose) {
        return TOML_ONLY_NUMBER.matcher(loose).matches()
                ? loose
                : "'" + loose.replaceAll("^[\\u2018-\\u201E]|[\\u2018-\\u201E]$", "") + "'";
    }

    private void requireShallow(int depth) {
        if (depth > TomlTable.MAX_NESTING) {
            throw new LocatedException(Messages.place(file, line), Messages.tooDeep(TomlTable.MAX_NESTING));
        }
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    }

    private void take(String replacement) {
        strict.append(replacement);
        at = matcher.end();
    }
}
