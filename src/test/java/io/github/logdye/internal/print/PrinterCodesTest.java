package io.github.logdye.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrinterCodesTest {
    @Test
    void stylesThatDifferOnlyInTheirModifiersDoNotEvictEachOther() {
        Printer ansi = Printer.ansi();
        List<List<Style>> spelt = new ArrayList<>();
        PrinterCodes codes = new PrinterCodes(new Printer() {
            @Override
            public String format() {
                return ansi.format();
            }

            @Override
            public String change(Style from, Style to) {
                spelt.add(List.of(from, to));
                return ansi.change(from, to);
            }
        });
        Canvas line = new Canvas();
        for (String style : List.of("red", "bold red", "italic red", "underline red", "bold italic red")) {
            line.append("word", Style.of(style));
            line.append(" ");
        }

        new BytePrinter(codes, true, false).print(line);
        new BytePrinter(codes, true, false).print(line);

        assertThat(spelt).hasSize(10).doesNotHaveDuplicates();
    }
}
