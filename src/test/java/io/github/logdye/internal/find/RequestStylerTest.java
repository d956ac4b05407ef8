package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Contrast;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestStylerTest {
    @ParameterizedTest
    @CsvSource({"default,#1e1e1e,3.2", "default,#ffffff,3.2", "dark,#1e1e1e,4.5", "light,#ffffff,4.5"})
    void eachColourIsLegibleOnThePage(String theme, String page, double contrast) {
        assertThat(palette(theme, ColorDepth.ANSI_256))
                .hasSize(12)
                .allMatch(style -> Contrast.of(style.foreground().toRgb(), Integer.decode(page)) >= contrast);
    }

    @Test
    void atSixteenColoursATagBringsItsOwnBackgroundAndLooksLikeNoLevel() {
        assertThat(palette("default", ColorDepth.ANSI_16))
                .hasSize(8)
                .allMatch(style -> style.foreground().kind() == Color.Kind.SLOT)
                .extracting(style -> style.has(Modifier.INVERSE) ? style.foreground() : style.background())
                .doesNotHaveDuplicates()
                .doesNotContainNull()
                .doesNotContain(Color.slot(1), Color.slot(3), Color.slot(9), Color.slot(11));
    }

    @ParameterizedTest
    @CsvSource({"ANSI_16", "ANSI_256", "TRUE_COLOR"})
    void eightIdsThatCountUpwardsAllDiffer(ColorDepth depth) {
        RequestStyler tags = new RequestStyler(Theme.of("default"), depth);

        assertThat(IntStream.range(0, 8).mapToObj(i -> tags.styleOf("req-100" + i)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"cyan", "bold", "black bg-hashed"})
    void aUsersOwnStyleIsKept(String tokens) {
        RequestStyler tags = new RequestStyler(Theme.of("default").with("request", tokens), ColorDepth.ANSI_16);

        assertThat(tags.styleOf("4736")).isEqualTo(Style.of(tokens).forValue("4736"));
    }

    private static List<Style> palette(String theme, ColorDepth depth) {
        RequestStyler tags = new RequestStyler(Theme.of(theme), depth);
        Random random = new Random(1);
        return Stream.generate(() -> tags.styleOf("4bf92f3577b34da6" + Long.toHexString(random.nextLong())))
                .limit(200)
                .distinct()
                .toList();
    }
}
