package io.github.logdye.highlight;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.print.Printer;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ColouredInputTest {
    private static final Highlighter DIGITS = Ranges.matching(Pattern.compile("\\d+"));
    private static final String INPUT = "\033[31mtook 1\033[1m2 ms\033[0m, 3\033[K";

    @Test
    void rangesLieOverTheInputsStylesAndNeverInItsCodes() {
        Pipeline pipeline = Pipeline.empty().use(DIGITS, Dye.of("cyan"));

        assertThat(screen(pipeline.print(INPUT, Printer.ansi())))
                .isEqualTo("«red»took «cyan»1«bold cyan»2«bold red» ms«», «cyan»3«»");
        assertThat(pipeline.print(INPUT, Printer.plain())).isEqualTo("took 12 ms, 3");
        assertThat(Printer.ansi().print(pipeline.toStyledText(INPUT))).isEqualTo(pipeline.print(INPUT, Printer.ansi()));
    }

    @Test
    void aChangeOfColourSplitsNoTag() {
        Pipeline pipeline = Pipeline.empty().use(DIGITS, Markup.of("text", at -> "<" + at.text() + ">", at -> "</>"));

        assertThat(pipeline.print(INPUT, Printer.plain())).isEqualTo("took <12>12</> ms, <3>3</>");
    }

    @Test
    void theCallersIndexesCountInTheStringAsGiven() {
        int ms = INPUT.indexOf(" ms") + 1;
        Markup offsets =
                Markup.of("text", at -> "<" + at.offset() + "|" + at.column() + ">", at -> "<" + at.offset() + ">");

        assertThat(Pipeline.empty().use(Ranges.of(ms, ms + 2), offsets).print(INPUT, Printer.plain()))
                .isEqualTo("took 12 <17|9>ms<19>, 3");
        assertThat(Pipeline.empty().use(DIGITS).ranges(INPUT))
                .extracting(range -> INPUT.substring(range.start(), range.end()))
                .containsExactly("1\033[1m2", "3");
    }

    @Test
    void anyInputGivesTheTextAndTagsOfItsStrippedForm() {
        List<String> parts = List.of(
                "\033[31m",
                "\033[0m",
                "\033[1;4m",
                "\033[2K",
                "\033]8;;http://a/1\007",
                "\033]8;;\007",
                "\033",
                "\033[",
                "\u009b32m",
                "\033]",
                "7",
                "42",
                "a",
                " ",
                "\n",
                "\r\n",
                "日",
                "😀");
        Pipeline marks = Pipeline.empty()
                .use(DIGITS, Markup.of("text", "<", ">"))
                .use(Ranges.lines(), Markup.prefix(at -> at.line() + "|"));
        Random random = new Random(14);
        for (int round = 0; round < 3000; round++) {
            String input = String.join(
                    "",
                    random.ints(random.nextInt(12), 0, parts.size())
                            .mapToObj(parts::get)
                            .toList());
            List<Range> found = Pipeline.empty().use(DIGITS).ranges(input);

            assertThat(marks.print(input, Printer.plain())).isEqualTo(marks.print(Dye.strip(input), Printer.plain()));
            assertThat(Pipeline.empty()
                            .use(DIGITS, Dye.of())
                            .toStyledText(input)
                            .toString())
                    .isEqualTo(Dye.strip(input));
            assertThat(Pipeline.empty().use(DIGITS, Dye.of()).print(input, Printer.ansi()))
                    .isEqualTo(Printer.ansi().print(StyledText.parse(input)));
            assertThat(Pipeline.empty().use(Ranges.of(found), Dye.of("bold")).toStyledText(input))
                    .isEqualTo(Pipeline.empty().use(DIGITS, Dye.of("bold")).toStyledText(input));
        }
    }
}
