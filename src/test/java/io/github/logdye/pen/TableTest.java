package io.github.logdye.pen;

import static io.github.logdye.pen.Table.Align.CENTER;
import static io.github.logdye.pen.Table.Align.LEFT;
import static io.github.logdye.pen.Table.Align.RIGHT;
import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.print.Printer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TableTest {
    private static Pen table(Consumer<Table> filler) {
        return Pen.create().table(filler);
    }

    @Test
    void eachLineIsAlignedInCellsAndNoneEndsInSpaces() {
        Pen pen = table(table -> table.row("日本語", "1\n22", "x", "end")
                .row("e\u0301", 333, "wide")
                .row()
                .row((Object[]) null)
                .header("Name", "N", "Mid")
                .align(LEFT, RIGHT, CENTER));

        assertThat(pen).hasToString("""
                Name      N  Mid
                日本語    1   x    end
                         22
                e\u0301       333  wide

                null""");
        assertThat(pen.size()).isEqualTo(new Size(22, 6));
    }

    @Test
    void cellsKeepTheirStylesAndPaddingHasNone() {
        Pen pen = table(table -> table.header("a", Pen.create().italic("b"))
                        .row(Dye.of("bg-red").apply("xx"), Pen.create().text("y", "mine"))
                        .gap(1))
                .installTheme(Theme.none().with("mine", "blue"));

        assertThat(screen(pen.print(Printer.ansi()))).isEqualTo("«bold»a«»  «italic»b«»\n«bg-red»xx«» «blue»y«»");
        assertThat(pen.removeFormatting().print(Printer.ansi())).isEqualTo("a  b\nxx y");
    }

    @Test
    void columnsAreMeasuredInTheFormatThatIsPrinted() {
        Pen pen = table(
                table -> table.row(Pen.create().link("a", "https://b.c"), 1).row("<>", 2));

        assertThat(pen).hasToString("a <https://b.c>  1\n<>               2");
        assertThat(pen.print(Printer.html()).replaceAll("<[^>]*>", "")).isEqualTo("a   1\n&lt;&gt;  2");
    }

    @Test
    void aWidthPadsAndWrapsAndOnlyALongerWordWidensIt() {
        Pen pen = table(table ->
                table.widths(4, 7, 2).align(LEFT, RIGHT).row("a", Dye.of("red").text("one two three"), "word a", "|"));

        assertThat(screen(pen.print(Printer.ansi())))
                .isEqualTo("a     «red»one two«»  word  |\n        «red»three«»  a");
    }

    @Test
    void rawOutputIsNeverWrapped() {
        Pen key = Pen.create().raw("html", new Size(5, 1), "<b>a b c</b>");

        assertThat(table(table -> table.widths(2).row(key, "|").row("x", "|")).print(Printer.html()))
                .isEqualTo("<b>a b c</b>  |\nx      |");
    }

    @Test
    void aTableIsARectangleLikeABlock() {
        Pen pen = Pen.create()
                .text("[")
                .table(table -> table.row("a", "b").row("cc", "dd"))
                .text("]")
                .nl()
                .text("end")
                .prependLinesWith("> ");

        assertThat(pen).hasToString("> [a   b ]\n>  cc  dd\n> end");
        assertThat(table(table -> table.align(RIGHT)).isEmpty()).isTrue();
    }

    @Test
    void laterChangesDoNotShow() {
        Pen cell = Pen.create().text("a");
        Table[] kept = new Table[1];
        Pen pen = table(table -> kept[0] = table.row(cell));
        cell.text("b");
        kept[0].row("c");

        assertThat(pen).hasToString("a");
    }

    @Test
    void tablesNestAsDeepAsBlocks() {
        Pen pen = Pen.create().text("x");
        for (int level = 0; level < 500; level++) {
            Pen inner = pen;
            pen = table(table -> table.row(inner));
        }
        Pen deepest = pen;

        assertThat(deepest).hasToString("x");
        assertThatIllegalStateException().isThrownBy(() -> table(table -> table.row(deepest)));
    }

    @Test
    void impossibleMeasuresAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table(table -> table.widths(3, -1)))
                .withMessage("A column's width cannot be negative, but is -1");
        assertThatIllegalArgumentException().isThrownBy(() -> table(table -> table.gap(-1)));
        assertThatIllegalStateException()
                .isThrownBy(() -> table(table -> table.widths(Integer.MAX_VALUE).row(1, 2)))
                .withMessageContaining("at most");
    }
}
