package io.github.logdye.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the fast paths for ranges that lie side by side to the merge. */
class FlatRangesTest {
    private static final List<String> PIECES =
            List.of("a", "word", " ", "x".repeat(20), "\n", "\r", "\t", "<", "é", "\ud83d", "\ude80");
    private static final List<Style> STYLES =
            List.of(Style.NONE, Style.NONE, Style.of("red"), Style.of("bold bg-#123456 #abcdef"), Style.of("reset"));
    private static final List<PrinterCodes> PRINTERS = List.of(
            new PrinterCodes(Printer.ansi(ColorDepth.TRUE_COLOR)),
            new PrinterCodes(Printer.ansi(ColorDepth.ANSI_16)),
            new PrinterCodes(Printer.plain()),
            new PrinterCodes(Printer.html()));

    private final Random random = new Random(8);

    @Test
    void theyPrintAsIfMerged() {
        for (int round = 0; round < 20_000; round++) {
            Canvas canvas = flatCanvas();
            PrinterCodes codes = pick(PRINTERS);
            boolean isStyled = round % 8 > 0;
            BytePrinter flat = new BytePrinter(codes, isStyled, false);
            BytePrinter merged = new BytePrinter(codes, isStyled, false);

            flat.print(canvas);
            merged.print(canvas, new Splices());

            assertThat(flat.toString()).isEqualTo(merged.toString());
        }
    }

    @Test
    void theyMakeTheStyledTextThatTheMergeDoes() {
        for (int round = 0; round < 20_000; round++) {
            Canvas canvas = flatCanvas();
            StyledText flat = StyledTexts.of(canvas);
            canvas.ranges().add(0, canvas.length(), Style.NONE);

            assertThat(canvas.ranges().isFlat(canvas.length())).isFalse();
            assertThat(flat).isEqualTo(StyledTexts.of(canvas));
        }
    }

    private Canvas flatCanvas() {
        Canvas canvas = new Canvas();
        for (int i = random.nextInt(10); i >= 0; i--) {
            int start = canvas.length();
            canvas.append(pick(PIECES) + (random.nextBoolean() ? pick(PIECES) : ""));
            if (i == 0 || random.nextBoolean()) {
                canvas.ranges().add(start, canvas.length(), pick(STYLES));
            }
            canvas.append(random.nextInt(4) == 0 ? pick(PIECES) : "");
        }
        assertThat(canvas.ranges().isFlat(canvas.length())).isTrue();
        return canvas;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
