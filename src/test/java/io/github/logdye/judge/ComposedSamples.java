package io.github.logdye.judge;

import io.github.logdye.Dye;
import io.github.logdye.logback.RandomLogs;
import io.github.logdye.pen.Pen;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.stream.Stream;

/** Random nests of dyes, and random pens. */
final class ComposedSamples {
    private static final List<String> TOKENS =
            List.of(("bold dim italic underline blink inverse hidden strikethrough red"
                            + " blue-bright gray bg-green bg-white-bright #ff8800 bg#102030 xterm:39 bg*5,0,1 gray07 hashed")
                    .split(" ", -1));
    /** Within a string these are close codes, which bring back the enclosing style. Only ranges can hold them. */
    private static final List<String> CANCELLING_TOKENS = Stream.concat(
                    TOKENS.stream(), Stream.of("plain", "default", "bg-default"))
            .toList();

    private static final List<String> TEXT = List.of(
            "a",
            "39m",
            " ",
            "[0m",
            "é",
            "e\u0301",
            "日本",
            "한",
            "Ａ",
            "🚀",
            "👍🏽",
            "❤️",
            "👩‍👩‍👧",
            "🇫🇷",
            "→",
            "\n",
            "\r\n");

    /** A link is its own label, since with any other a pen's styled text adds the URL for plain logs. */
    private static final String URL = "https://example.com/";

    private final RandomLogs random;
    private final ColorDepth depth;

    ComposedSamples(long seed) {
        random = new RandomLogs(seed, TEXT);
        depth = random.pick(List.of(ColorDepth.values()));
    }

    /** The output nests strings that hold codes; the model nests ranges. */
    Sample nestedDyes() {
        return nest(4);
    }

    private Sample nest(int height) {
        Dye dye = dye(TOKENS).prefix(random.text(1)).suffix(random.text(1));
        if (height == 0 || random.pick(List.of(true, false, false))) {
            String text = random.text(4);
            return new Sample(dye.depth(depth).apply(text), dye.text(text), depth);
        }
        Sample first = nest(height - 1);
        Sample second = nest(height - 1);
        return new Sample(
                dye.depth(depth).apply(first.output(), second.output()),
                dye.text(first.model(), second.model()),
                depth);
    }

    private Dye dye(List<String> tokens) {
        return Dye.of(token(tokens), token(tokens));
    }

    /** At 16 colours a fixed grey becomes dim, which the model does not say. */
    private String token(List<String> tokens) {
        String token = random.pick(tokens);
        return depth == ColorDepth.ANSI_16 && token.equals("gray07") ? "gray" : token;
    }

    Sample pen() {
        Pen pen = pen(3);
        return new Sample(pen.print(Printer.ansi(depth)), pen.toStyledText(), depth);
    }

    private Pen pen(int height) {
        Pen pen = Pen.create();
        for (int step = 0; step < 4; step++) {
            StyledText inner = dye(CANCELLING_TOKENS).text(random.text(2));
            switch (random.pick(height == 0 ? List.of(0, 1, 2) : List.of(0, 1, 2, 3, 4, 5))) {
                case 0 -> pen.text(Dye.of().text(random.text(2), inner), dye(CANCELLING_TOKENS));
                case 1 -> pen.link(URL + step, URL + step, token(TOKENS));
                case 2 -> pen.nl().indentLines().indent();
                case 3 -> pen.block(pen(height - 1));
                case 4 -> pen.append(pen(height - 1));
                default -> pen.prependLinesWith(Pen.create().text("│日 ", dye(TOKENS)));
            }
        }
        return pen;
    }
}
