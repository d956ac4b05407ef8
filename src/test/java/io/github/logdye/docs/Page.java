package io.github.logdye.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^[ \\t]*```(\\w*)([^\\n]*)\\n(.*?)^[ \\t]*```");
    private static final Pattern LINK =
            Pattern.compile("(?m)(?:]\\(|\\b(?:src|srcset|href)=\"|^\\[[^]]+]: +)([^\\s)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.+)$");

    /** The output is the next block, if its fence reads {@code text output}, and otherwise null. */
    record Block(int line, String language, String code, String output) {}

    /** The README, and every page under docs. */
    static List<Path> manual() {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Block> blocks(String language) {
        List<MatchResult> fences = FENCE.matcher(text).results().toList();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < fences.size(); i++) {
            MatchResult fence = fences.get(i);
            if (fence.group(1).equals(language)) {
                int line = (int) text.substring(0, fence.start()).lines().count() + 1;
                boolean hasOutput =
                        i + 1 < fences.size() && fences.get(i + 1).group(2).equals(" output");
                blocks.add(new Block(
                        line,
                        language,
                        fence.group(3),
                        hasOutput ? fences.get(i + 1).group(3) : null));
            }
        }
        return blocks;
    }

    /** The relative links and images whose file or heading is missing. */
    List<String> brokenLinks() {
        return LINK.matcher(prose().replaceAll("`[^`\\n]*`", ""))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !target.matches("[a-z]+:.*") && !resolves(target))
                .toList();
    }

    private boolean resolves(String target) {
        String[] parts = target.split("#", 2);
        Path linked = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
        boolean namesHeading = parts.length == 2 && linked.toString().endsWith(".md");
        return Files.exists(linked) && (!namesHeading || read(linked).anchors().contains(parts[1]));
    }

    private List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return FENCE.matcher(text).replaceAll("");
    }
}
