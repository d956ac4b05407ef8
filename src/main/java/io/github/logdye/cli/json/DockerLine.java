package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;
import static io.github.logdye.cli.json.JsonTree.ROOT;

import io.github.logdye.cli.json.JsonTree.JsonType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line of the file that Docker keeps of a container's output.
 *
 * @param text what the program wrote. Without a line end, it goes on in the stream's next line.
 */
public record DockerLine(String stream, String text) {
    private static final Set<String> KEYS = Set.of("log", "stream", "time", "attrs");

    /** Returns null for any other line. */
    public static @Nullable DockerLine read(String line) {
        if (!line.startsWith("{") || !startsWithKey(line) || !line.contains("\"stream\"")) {
            return null;
        }
        JsonTree tree = new JsonTree();
        if (!tree.read(line, 0)) {
            return null;
        }
        for (int value = tree.first(ROOT); value != NONE; value = tree.next(value)) {
            if (!KEYS.contains(tree.key(value))) {
                return null;
            }
        }
        int log = tree.member(ROOT, "log");
        int stream = tree.member(ROOT, "stream");
        String name = stream == NONE ? "" : tree.text(stream);
        return tree.is(log, JsonType.STRING) && (name.equals("stdout") || name.equals("stderr"))
                ? new DockerLine(name, tree.text(log))
                : null;
    }

    private static boolean startsWithKey(String line) {
        int key = line.indexOf('"') + 1;
        return line.startsWith("log\"", key)
                || line.startsWith("stream\"", key)
                || line.startsWith("time\"", key)
                || line.startsWith("attrs\"", key);
    }
}
