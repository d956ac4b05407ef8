package io.github.logdye.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class StyleTokensTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/cases/dye-tokens.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachTokenHasItsCodes(String token, String open, String close) {
        assertThat(Dye.of(token).apply("x")).isEqualTo("\033[" + open + "mx\033[" + close + "m");
    }

    // A CSV source would take the rows that start with # for comments.
    @Test
    void eachHexTokenHasItsCodes() throws IOException {
        try (var table = getClass().getResourceAsStream("/cases/dye-tokens.tsv")) {
            assertThat(new String(table.readAllBytes(), UTF_8).lines().filter(row -> row.startsWith("#")))
                    .hasSize(9)
                    .allSatisfy(row -> {
                        String[] cells = row.split("\t", -1);
                        eachTokenHasItsCodes(cells[0], cells[1], cells[2]);
                    });
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/css-colors.tsv", delimiter = '\t', numLinesToSkip = 1)
    void cssNamesHaveTheirValuesUnlessASlotHasTheName(String name, String hex) {
        boolean slot = name.matches("black|red|green|yellow|blue|magenta|cyan|white|gr[ae]y");

        assertThat(Style.of("css:" + name)).hasToString(hex);
        assertThat(Style.of(name)).hasToString(slot ? name.replaceAll("gr[ae]y", "black-bright") : hex);
    }

    @Test
    void anXtermNameMeansItsHighestIndex() throws IOException {
        List<String[]> rows;
        try (var table = getClass().getResourceAsStream("/cases/xterm-colors.tsv")) {
            rows = new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(row -> row.split("\t", -1))
                    .toList();
        }
        assertThat(rows).hasSize(256).allSatisfy(row -> {
            int highest = rows.stream()
                    .filter(other -> other[1].equals(row[1]))
                    .mapToInt(other -> Integer.parseInt(other[0]))
                    .max()
                    .orElseThrow();
            assertThat(Style.of("xterm:" + row[1]).foreground()).isEqualTo(Color.indexed(highest));
            assertThat(Style.of("xterm:" + row[0]).foreground().toRgb()).isEqualTo(Integer.decode(row[2]));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gray|black-bright",
                "grey|black-bright",
                "default|default",
                "redBright|red-bright",
                "bright|bold",
                "faint|dim",
                "underscore|underline",
                "blink|blink",
                "reverse|inverse",
                "crossed|strikethrough",
                "reset|plain",
                "bold plain|plain bold",
                "xterm:208|xterm:208",
                "DeepSkyBlue2|xterm:38",
                "Grey37|xterm:59",
                "gray11|xterm:243",
                "Grey11|xterm:234",
                "rgb(255,0,0)|#ff0000",
                "rgb( 1, 2, 3 ) bold|bold #010203",
                "1, 2, 3,bg4,5,6|#010203 bg-#040506",
                "bg-red|bg-red",
                "bgRed|bg-red",
                "redBg|bg-red",
                "defaultBg|bg-default",
                "bg-rgb(1,2,3)|bg-#010203",
                "1,2,3Bg|bg-#010203",
                "bg-css:red|bg-#ff0000",
                "bgDeepSkyBlue2|bg-xterm:38",
                "bg-*5,0,0|bg-xterm:196",
                "hashed|hashed",
                "red|red",
                "css:red|#ff0000",
                "xterm:Red|xterm:9",
                "DarkOrange|#ff8c00",
                "xterm:DarkOrange|xterm:208",
                "red,,  BOLD ,|bold red",
                "red blue|blue"
            })
    void everyFormIsReadAndPrintsAsTokensThatReadBack(String tokens, String canonical) {
        assertThat(Style.of(tokens)).hasToString(canonical).isEqualTo(Style.of(canonical));
    }

    @Test
    void tokensThatWereSplitAtCommasAreRejoined() {
        assertThat(Style.of("bold", "255", "0", "0", "bg*1", "2", "3")).hasToString("bold #ff0000 bg-xterm:67");
    }

    @Test
    void letterCaseIgnoresTheLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(Style.of("ITALIC INVERSE WHITE-BRIGHT BGINDIGO"))
                    .hasToString("italic inverse white-bright bg-#4b0082");
            assertThat(Theme.of("ICONS").dye("LEVEL.INFO").style())
                    .isEqualTo(Theme.of("icons").dye("level.info").style())
                    .isNotEqualTo(Style.NONE);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rde|\"red\"", "blod|\"bold\"", "bg-gren|\"bg-green\"", "bright-red|\"red-bright\"",
                        "css:tomatoe|\"css:tomato\"", "gray24|\"gray",
                "gray00|\"gray", "-1,0,0|0 to 255", "0,-1,0|0 to 255", "1.5,0,0|whole numbers", "256,0,0|0 to 255",
                        "bg0,0,99999999999|0 to 255",
                "255,0|three", "rgb(1,2,3|three", "*6,0,0|0 to 5", "*-1,0,0|0 to 5", "*0.5,0,0|whole numbers",
                        "'#ff00'|3 or 6 digits",
                "'#-ff'|3 or 6 digits", "xterm:256|0 to 255", "xterm:-1|0 to 255"
            })
    void aBadTokenIsNamedWithItsRemedy(String token, String remedy) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.of("bold " + token))
                .withMessageContainingAll('"' + token + '"', remedy);
    }

    @Test
    void aMessageQuotesNoControlCharacterAndNoWallOfText() {
        assertThatThrownBy(() -> Style.of("\033[2J" + "x".repeat(100_000)))
                .message()
                .contains("\\x1b[2J")
                .hasSizeLessThan(300);
    }

    @Test
    void componentsOutOfRangeAreRefusedInJavaToo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Color.rgb(0, 256, 0))
                .withMessage("Green must be from 0 to 255, not 256");
        assertThatIllegalArgumentException().isThrownBy(() -> Color.slot(-1)).withMessageContaining("0 to 15");
    }

    @Test
    @SuppressWarnings("UnnecessaryStringBuilder") // The same text in another type.
    void hashedGivesEachValueAStableColourOfItsOwn() {
        Style hashed = Style.of("bold hashed");

        assertThat(IntStream.range(0, 10).mapToObj(i -> hashed.forValue("worker-" + i)))
                .doesNotHaveDuplicates();
        assertThat(hashed.forValue(new StringBuilder("main"))).isEqualTo(hashed.forValue("main"));
    }

    @ParameterizedTest
    @CsvSource({
        "gray50, grey50",
        "bg-gray93, bg-grey93",
        "grey05, gray05",
        "xterm:gray3, xterm:232",
        "DarkSlateGrey2, DarkSlateGray2"
    })
    void eitherSpellingOfGreyWillDo(String token, String same) {
        assertThat(Style.of(token)).isEqualTo(Style.of(same));
    }

    @Test
    void whereBothSpellingsNameAColourEachKeepsItsOwn() {
        assertThat(Style.of("gray11 bg-grey11")).hasToString("xterm:243 bg-xterm:234");
    }

    @ParameterizedTest
    @CsvSource({
        "on, bg-red",
        "light, red-bright",
        "gray51, gray22",
        "hello, #ff8800",
        "b, bold",
        "bg-nothing, bg#ff8800"
    })
    void aWordThatIsNoSlipGetsAdviceAndNoGuess(String token, String example) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.of("white", token, "red"))
                .withMessageContaining('"' + example + '"')
                .withMessageNotContaining("did you mean");
    }

    @Test
    void theStartOfAWordIsCompleted() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.of("strike"))
                .withMessageEndingWith("did you mean \"strikethrough\"?");
    }
}
