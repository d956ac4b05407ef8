package io.github.logdye.judge;

import io.github.logdye.Dye;
import io.github.logdye.internal.screen.RandomEvents;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Checks, cell by cell, that a terminal emulator shows what the model says. The argument is samples per kind. */
public final class Judge {
    // Earlier output must stay as it is, and later output must come unstyled and in its place.
    private static final String BEFORE = "\033[32mearlier\033[39m\nline: ";
    private static final StyledText BEFORE_MODEL =
            StyledText.of("earlier", Style.of("green")).append(StyledText.of("\nline: "));
    private static final String AFTER = " later\n";

    private final Emulator emulator;

    private Judge(Emulator emulator) {
        this.emulator = emulator;
    }

    public static void main(String[] args) throws IOException {
        int samples = args.length == 0 ? 500 : Integer.parseInt(args[0]);
        try (Emulator emulator = new Emulator()) {
            Judge judge = new Judge(emulator);
            judge.checkItself();
            judge.check("dyes", samples, seed -> new ComposedSamples(seed).nestedDyes());
            judge.check("pens", samples, seed -> new ComposedSamples(seed).pen());
            judge.check("events", samples, seed -> new LoggedSamples(seed).event());
            judge.checkColumns(samples);
            for (int width : List.of(80, 120, 200)) {
                judge.checkFitted(samples, width);
            }
        }
    }

    private void checkItself() throws IOException {
        String output = Dye.of("bold red").apply("a日");
        StyledText right = StyledText.of("a日", Style.of("bold red"));
        require(verdict(new Sample(output, right, ColorDepth.ANSI_16)) == null, "A right expectation failed");
        List<StyledText> wrong = List.of(
                StyledText.of("ab", Style.of("bold red")),
                StyledText.of("a日", Style.of("red")),
                StyledText.of("a日", Style.of("bold red-bright")),
                StyledText.of("a日", Style.of("bold red bg-blue")),
                StyledText.of("a日", Style.of("bold red").withLink("https://example.com")));
        for (StyledText model : wrong) {
            require(
                    verdict(new Sample(output, model, ColorDepth.ANSI_16)) != null,
                    "Passed wrongly: " + model.ranges());
        }
        for (String command : LoggedSamples.COMMANDS) {
            require(verdict(new Sample(output + command, right, ColorDepth.ANSI_16)) != null, "Unseen: " + command);
        }
        System.out.printf(
                "self-check: %d wrong expectations and %d raw commands were caught%n",
                wrong.size(), LoggedSamples.COMMANDS.size());
    }

    private void check(String kind, int samples, LongFunction<Sample> source) throws IOException {
        long cells = 0;
        int skipped = 0;
        for (int seed = 0; seed < samples; seed++) {
            Sample sample = source.apply(scrambled(seed));
            Display expected = expected(sample);
            if (expected == null) {
                skipped++;
            } else {
                String verdict = verdict(sample);
                require(verdict == null, kind + ", sample " + seed + ", " + verdict + ", in: " + sample.output());
                cells += expected.cellCount();
            }
        }
        report(kind, samples, skipped, cells + " cells agree");
    }

    /** Takes nothing from the model but which samples to skip: the emulator alone measures the field. */
    private void checkColumns(int samples) throws IOException {
        int skipped = 0;
        for (int seed = 0; seed < samples; seed++) {
            int width = 1 + seed % 24;
            Sample sample = new LoggedSamples(scrambled(seed)).columns(width);
            if (expected(sample) == null) {
                skipped++;
            } else {
                List<Integer> bars = emulator.show(sample.output()).lines().get(0).stream()
                        .filter(cell -> cell.text().equals("¦"))
                        .map(Display.Cell::column)
                        .toList();
                require(
                        bars.equals(List.of(width, 2 * width + 1)),
                        "columns, sample " + seed + ", width " + width + ", bars at " + bars + ", in: "
                                + sample.output());
            }
        }
        report("columns", samples, skipped, "the fields line up");
    }

    /** The emulator is as wide as the layout was told, and wraps by itself what is wider. */
    private void checkFitted(int samples, int width) throws IOException {
        Map<Integer, Integer> columnByTheme = new HashMap<>();
        for (int seed = 0; seed < samples; seed++) {
            int theme = seed % RandomEvents.THEME_COUNT;
            String output = new RandomEvents(seed).next(theme).ansi(width);
            String sample = "fitted at " + width + ", sample " + seed + ", ";
            List<List<Display.Cell>> rows = emulator.show(output, width, 1).lines();
            for (Display.Cell cell : rows.get(0)) {
                if (cell.text().equals(RandomEvents.FIRST_WORD)) {
                    int column = columnByTheme.computeIfAbsent(theme, first -> cell.column());
                    require(
                            cell.column() == column && column < 0.4 * width,
                            sample + "message at " + cell.column() + " and not " + column + ", in: " + output);
                }
            }
            for (List<Display.Cell> row : rows) {
                String text = row.stream().map(Display.Cell::text).collect(Collectors.joining());
                require(!text.replace('\u00a0', ' ').startsWith(RandomEvents.FORGED), sample + "forged, in: " + output);
            }
            List<String> lines = Dye.strip(output).lines().toList();
            require(
                    rows.size() == lines.size() + 1 || lines.stream().anyMatch(line -> Cells.width(line) > width),
                    sample + "the terminal wrapped a row that was meant to fit, in: " + output);
        }
        require(columnByTheme.size() == Math.min(samples, RandomEvents.THEME_COUNT), "No message was found");
        report("fitted at " + width, samples, 0, "messages start in columns " + columnByTheme.values());
    }

    // The first draws of java.util.Random are alike for neighbouring seeds.
    private static long scrambled(int seed) {
        return seed * 0x9E3779B97F4A7C15L;
    }

    private static void report(String kind, int samples, int skipped, String result) {
        System.out.printf("%s: %d samples, %d skipped, %s%n", kind, samples, skipped, result);
        require(skipped * 10 <= samples, "More than a tenth were skipped");
    }

    private String verdict(Sample sample) throws IOException {
        String before = sample.depth() == ColorDepth.NONE ? BEFORE_MODEL.toString() : BEFORE;
        return expected(sample).differenceFrom(emulator.show(before + sample.output() + AFTER));
    }

    private static Display expected(Sample sample) {
        return Display.expected(BEFORE_MODEL.append(sample.model()).append(StyledText.of(AFTER)), sample.depth());
    }

    private static void require(boolean condition, String failure) {
        if (!condition) {
            throw new AssertionError(failure.replace('\033', '␛').replaceAll("[\\p{Cc}&&[^\n]]", "�"));
        }
    }
}
