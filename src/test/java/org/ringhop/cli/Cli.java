package org.ringhop.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command line did, run in this process. */
public record Cli(int status, String out, String err) {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Runs a command. Each argument is turned into text, so paths and numbers may be given as they are. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(new Terminal(new PrintWriter(out), new PrintWriter(err)), words);
        return new Cli(status, out.toString(), err.toString());
    }

    /** Returns standard output, which must be one JSON object and nothing else. */
    public JsonNode json() {
        try {
            JsonNode json = MAPPER.readTree(out);
            if (!json.isObject()) {
                throw new AssertionError("no JSON object: " + this);
            }
            return json;
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + this, e);
        }
    }

    /** Returns the message of a run that must have been refused: exit 2, no result, and one line of error. */
    public String refusal() {
        if (status != 2 || !out.isEmpty() || err.lines().count() != 1 || err.contains("internal error")) {
            throw new AssertionError("not a clean refusal: " + this);
        }
        return err.strip();
    }
}
