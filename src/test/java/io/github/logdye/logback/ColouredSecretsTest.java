package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import io.github.logdye.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A colour code in or beside a secret does not save it from a mask. */
class ColouredSecretsTest {
    private static final String MASK = "%replace(%m){'password=\\w+','password=***'}";
    private static final ILoggingEvent BOLD_SECRET = Events.info("password={}", "\033[1mhunter2\033[0m");

    private final LoggerContext context = Logs.configured(
                    MaskingWords.rules() + Logs.word("mask", Mask.class) + Logs.word("quote", Quote.class))
            .context;

    public static class Mask extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return in.replaceAll("password=\\w+", "password=***");
        }
    }

    /** Must run only once. */
    public static class Quote extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return "'" + in.replace("'", "''") + "'";
        }
    }

    private String plain(String pattern, ILoggingEvent event) {
        return text(Encoders.dye(context, pattern, "never", settings -> {}), event);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", textBlock = """
            password=\\w+ ⇒ password=*** ⇒ password=␛[1mhunter2␛[0m. ⇒ password=***.
            password=\\w+ ⇒ password=*** ⇒ password=hun␛[1mter2␛[0m. ⇒ password=***.
            password=\\w+ ⇒ password=*** ⇒ ␛[90mpassword␛[39m=hunter2 password=b ⇒ password=*** password=***
            password=\\w+ ⇒ password=*** ⇒ password=␛[01;31m␛[Khunter2␛[m␛[K ⇒ password=***
            (password=)\\S+ ⇒ $1<hidden> ⇒ password=␛[1mhunter2␛[0m. ⇒ password=<hidden>
            \\d{4}(\\d{4}) ⇒ ****$1 ⇒ 12␛[1m34␛[0m5678 ⇒ ****5678
            password=\\p{Graph}+ ⇒ password=*** ⇒ password=hun␛[2Jter2 ⇒ password=***
            x ⇒ y ⇒ x␛[2J ⇒ y\\x1b[2J
            paid ⇒ $0 in full ⇒ ␛[32mpaid␛[0m ⇒ paid in full
            ^ ⇒ > ⇒ ␛[32mpaid␛[0m ⇒ >paid
            \\e\\[8m.*?\\e\\[0m|pin=\\d+ ⇒ # ⇒ ␛[8mhunter2␛[0m pin=␛[1m7␛[0m ⇒ # #
            """)
    void whatTheRegexFindsWithOrWithoutTheCodesIsReplacedOnce(
            String regex, String replacement, String message, String expected) {
        String pattern = "%replace(%m){'" + regex + "', '" + replacement + "'}";

        assertThat(plain(pattern, Events.info(message.replace('␛', '\033')))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"style", "show", "raw"})
    void thatHoldsWhateverBecomesOfTheCodes(String escapes) {
        DyeEncoder encoder = Encoders.dye(context, MASK, "16", settings -> settings.setEscapes(escapes));

        assertThat(text(encoder, BOLD_SECRET)).contains("***").doesNotContain("hunter2");
    }

    @Test
    void aColourThatEndsWithinTheMatchDoesNotRunOn() {
        Screen screen = Screen.of(Logs.styled(MASK).info("\033[31mpassword\033[0m=hunter2 sent"));

        assertThat(screen.text()).isEqualTo("password=*** sent");
        assertThat(screen.styleOf("sent")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '"', textBlock = """
            %mask(%m) ⇒ password=***
            %quote(%mask(%m)) ⇒ 'password=***'
            %quote(MASK) ⇒ 'password=***'
            %strip(MASK) ⇒ password=***
            %quote(it's %m) ⇒ 'it''s password=hunter2'
            """)
    void soItIsInAndAroundAUsersComposite(String pattern, String expected) {
        assertThat(plain(pattern.replace("MASK", MASK), BOLD_SECRET)).isEqualTo(expected);
    }

    @Test
    void aCompositeThatHidesNothingKeepsItsText() {
        assertThat(plain("%upper(%m)", Events.info("a\033[2Jb"))).isEqualTo("A\\x1b[2JB");
    }

    @Test
    void andUnderAPostCompileProcessor() {
        DyeLayout layout = new DyeLayout();
        layout.setContext(context);
        layout.setPattern(MASK);
        layout.setPostCompileProcessor((unused, head) -> {});
        layout.start();

        assertThat(layout.doLayout(BOLD_SECRET)).isEqualTo("password=***");
    }

    @ParameterizedTest
    @ValueSource(strings = {"^(.{45}).*", "^([^|]{0,45}).*"})
    void aRegexThatCountsCharactersShowsNoMoreThanUnderLogback(String regex) {
        String pattern = "%replace(%red(%p) %m){'" + regex + "','$1'}";
        ILoggingEvent event = Events.info("0123456789".repeat(6));

        String logbacks =
                Screen.of(text(Encoders.stock(context, pattern), event)).text();

        assertThat(plain(pattern, event)).isEqualTo(logbacks).hasSize(33);
    }

    @Test
    void suchARegexStillMatchesAcrossAColourWord() {
        assertThat(plain("%replace(%red(%p) %m){'INFO .{7}','INFO ***'}", Events.info("hunter2")))
                .isEqualTo("INFO ***");
    }
}
