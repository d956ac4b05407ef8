package io.github.logdye.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MaskTest {
    static List<String> spellings() throws IOException {
        try (InputStream in = requireNonNull(MaskTest.class.getResourceAsStream("spellings.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void secretsHidesWhatIsMarkedAndNothingElse(String line) {
        String marked = line.replace('␛', '\u001b').replace('⏎', '\n');
        String text = marked.replaceAll("[«»]", "");

        String masked = Mask.SECRETS.apply(text);

        assertThat(masked).isEqualTo(marked.replaceAll("«[^»]*»", "***"));
        assertThat(Mask.SECRETS.apply(masked)).isSameAs(masked);
    }

    @Test
    void keyMatchesTheEndOfANameInAnyCaseAndWithAnySeparators() {
        Mask mask = Mask.of(List.of("pin, account_number", "пароль"), List.of());

        assertThat(List.of("PIN", "cardPin", "card.pin", "SIMPin", "accountNumber", "MY-ACCOUNT-NUMBER", "Пароль"))
                .allMatch(mask::isSecretName);
        assertThat(List.of("spin", "SPIN", "pinned", "number", "password", "")).noneMatch(mask::isSecretName);
    }

    @Test
    void partOfAFormIsHiddenByTheNameInItsHeader() {
        String form = "form-data; name=\"password\"\r\n\r\nhunter 2\r\n--b";

        assertThat(Mask.SECRETS.apply(form)).isEqualTo(form.replace("hunter 2", "***"));
    }

    @Test
    void shapesNeedTheKeySecrets() {
        String text = "4111111111111111 postgres://ada:x@db password=x iban=DE89";

        assertThat(Mask.of(List.of("iban"), List.of()).apply(text)).isEqualTo(text.replace("DE89", "***"));
        assertThat(Mask.NONE.apply(text)).isSameAs(text);
    }

    @Test
    void regexHidesItsWholeMatchThroughColourCodes() {
        Mask mask = Mask.of(List.of(), List.of(Pattern.compile("(\\d{3})-\\d\\d-\\d{4}"), Pattern.compile("x*")));

        assertThat(mask.apply("ssn 078-05-1120, 078-\u001b[1m05-1120")).isEqualTo("ssn ***, ***\u001b[1m");
    }

    @Test
    void textIsWithheldWhenARegexRunsAway() {
        Mask backtracking = Mask.of(List.of(), List.of(Pattern.compile("(.*a){20}b")));
        Mask recursing = Mask.of(List.of(), List.of(Pattern.compile("(a|b)+c")));

        assertThat(backtracking.apply("a".repeat(60))).isEqualTo("[withheld]");
        assertThat(recursing.apply("ab".repeat(500_000))).isEqualTo("[withheld]");
    }
}
