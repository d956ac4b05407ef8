package io.github.logdye.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.util.Map;

/** xterm.js, in a Node process. */
final class Emulator implements AutoCloseable {
    private final ObjectMapper json = new ObjectMapper();
    private final Process node;
    private final BufferedWriter requests;
    private final BufferedReader answers;

    Emulator() throws IOException {
        node = new ProcessBuilder("node", "src/it/judge/terminal.js")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = node.outputWriter(UTF_8);
        answers = node.inputReader(UTF_8);
    }

    /** Writes to a fresh terminal that is large enough for no line to wrap. */
    Display show(String output) throws IOException {
        int longest = output.lines()
                .mapToInt(line -> line.replace("\t", "1234").length())
                .max()
                .orElse(0);
        return show(output, 2 * longest + 2, output.lines().count() + 1);
    }

    /** Writes to a fresh terminal of a given size. The result includes the rows that scrolled out of sight. */
    Display show(String output, int columns, long rows) throws IOException {
        requests.write(json.writeValueAsString(Map.of("text", output, "columns", columns, "rows", rows)));
        requests.newLine();
        requests.flush();
        String answer = answers.readLine();
        if (answer == null) {
            throw new IOException("The emulator ended early: run \".ci/tests judge\", which installs it");
        }
        return json.readValue(answer, Display.class);
    }

    @Override
    public void close() {
        node.destroy();
    }
}
