package org.ringhop.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between the cells of a table, in order of preference. */
enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    SPACES(' ');

    /** A word, a quoted text, or an epoch with the spaces that belong to it. */
    private static final Pattern WORD = Pattern.compile(
            "\"[^\"]*+\"|(?:(?:\\d{4}[-/][-/\\w]++|\\d\\d?[- ][A-Z]{3,9}+[- ]\\d{4}) \\d{1,2}:\\S++|M?JD \\d\\S*+|\\S++)"
                    + "(?: (?:UTC|TAI|TT|TDB)(?!\\S))?",
            Pattern.CASE_INSENSITIVE);

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Returns a row's cells, without their quotes and the spaces round them. */
    List<String> split(String row) {
        List<String> cells = new ArrayList<>();
        if (this == SPACES) {
            for (Matcher word = WORD.matcher(row); word.find(); ) {
                cells.add(word.group());
            }
        } else if (row.indexOf('"') >= 0) {
            try {
                for (CsvRecord record : CsvReader.builder().fieldSeparator(mark).ofCsvRecord(row)) {
                    cells.addAll(record.getFields());
                }
            } catch (CsvParseException e) {
                throw Messages.badQuotes();
            }
        } else {
            int start = 0;
            for (int end = row.indexOf(mark); end >= 0; end = row.indexOf(mark, start)) {
                cells.add(row.substring(start, end));
                start = end + 1;
            }
            cells.add(row.substring(start));
        }
        cells.replaceAll(Separator::bare);
        return cells;
    }

    /** Returns whether a row stops inside a quoted cell, which then goes on in the next line. */
    boolean endsInQuotes(String row) {
        int first = row.indexOf('"');
        boolean opensCell = first == 0 || (first > 0 && row.contains(mark + "\""));
        return opensCell && row.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private static String bare(String cell) {
        String text = cell.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }
}
