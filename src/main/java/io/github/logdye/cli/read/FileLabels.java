package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Names merged inputs by what tells them apart, so that all the rolled files of one log have one label. */
final class FileLabels {
    private static final int LONGEST = 24;

    /** What rolling adds to a name, and the usual endings. */
    private static final Pattern ROLLED = Pattern.compile(
            "[-_.]?\\d{4}-?\\d\\d-?\\d\\d([-_T.]\\d+)*|\\.\\d+(?=\\.|$)|\\.(log|txt|out|json|jsonl|gz|zip|xz|bz2|zst)(?=[-.]|$)");

    private FileLabels() {}

    /** Tells whether some inputs are of several logs, and not the rolled files of one. */
    static boolean differ(Collection<LogInput> inputs) {
        return inputs.size() > 1
                && stems(List.copyOf(inputs)).stream().distinct().count() > 1;
    }

    private static List<String> stems(List<LogInput> inputs) {
        return distinct(inputs, name -> ROLLED.matcher(name).replaceAll(""));
    }

    static void give(List<LogInput> inputs) {
        if (inputs.size() < 2) {
            return;
        }
        List<String> labels = differ(inputs) ? stems(inputs) : distinct(inputs, name -> name);
        List<String> shown = labels.stream().map(FileLabels::shortened).toList();
        int width = shown.stream().mapToInt(Cells::width).max().orElse(0);
        for (int i = 0; i < inputs.size(); i++) {
            inputs.get(i).label = shown.get(i) + " ".repeat(width - Cells.width(shown.get(i))) + " | ";
        }
    }

    /** Returns each path without the folders and the name that all have. */
    private static List<String> distinct(List<LogInput> inputs, UnaryOperator<String> stem) {
        List<List<String>> paths = new ArrayList<>();
        Set<String> common = null;
        for (LogInput input : inputs) {
            List<String> parts = new ArrayList<>(List.of("stdin"));
            Path path = input.path;
            if (path != null) {
                parts.clear();
                path.toAbsolutePath().normalize().forEach(part -> parts.add(part.toString()));
                parts.replaceAll(part -> stem.apply(part).isEmpty() ? part : stem.apply(part));
                common = common == null ? new HashSet<>(parts) : common;
                common.retainAll(parts);
            }
            paths.add(parts);
        }
        List<String> labels = new ArrayList<>();
        for (List<String> parts : paths) {
            String name = parts.get(parts.size() - 1);
            parts.removeAll(common == null ? Set.of() : common);
            labels.add(parts.isEmpty() ? name : String.join("/", parts));
        }
        return labels;
    }

    private static String shortened(String label) {
        String harmless = Problems.ON_ONE_LINE.clean(label).toString();
        int[] points = harmless.codePoints().toArray();
        int half = LONGEST / 2 - 1;
        return points.length <= LONGEST
                ? harmless
                : new String(points, 0, half) + ".." + new String(points, points.length - half, half);
    }
}
