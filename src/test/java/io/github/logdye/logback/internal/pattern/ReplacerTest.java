package io.github.logdye.logback.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** The JDK's {@code replaceAll} is the oracle. */
class ReplacerTest {
    private record Mask(String regex, String replacement) {
        String byTheJdk(String text) {
            return text.replaceAll(regex, replacement);
        }

        String byUs(String text) {
            ReplaceConverter converter = (ReplaceConverter) ReplaceConverter.of(List.of(regex, replacement));
            converter.start();
            return converter.transform(null, text);
        }
    }

    private static final List<Mask> MASKS = List.of(
            new Mask("pin=\\p{L}+", "pin=***"),
            new Mask("(pin=)\\S+", "$1\\$"),
            new Mask("(?<key>pin=)(\\p{L})\\p{L}*", "${key}$2$23"),
            new Mask("(?<=pin=)[^ ]*", "#"),
            new Mask("^(.{9}).*", "$1"),
            new Mask(".*(.{3})$", "…$1"),
            new Mask("\\p{L}{3}(\\p{L})?", "<$1>"),
            new Mask("\\e\\[8m.*?\\e\\[0m", ""),
            new Mask("=(?=([^=]{2}))", "$1"),
            new Mask("\\b|$", "|"));

    private static final List<String> WORDS = List.of("pin=", "pin=", "pi", "n=", " ");
    private static final List<String> CODES =
            List.of("\033[1m", "\033[0m", "\033[8m", "\033[K", "\033]8;;u\007", "\033[2J", "\033");

    /** No letter comes twice, so each can be followed into the result. */
    private static String text(Random random, boolean withCodes) {
        StringBuilder text = new StringBuilder();
        for (char letter = 'α'; letter <= 'ξ'; letter++) {
            text.append(random.nextInt(3) == 0 ? pick(WORDS, random) : "");
            text.append(withCodes && random.nextInt(4) == 0 ? pick(CODES, random) : "");
            text.append(random.nextInt(5) == 0 ? "" : letter);
        }
        return text.toString();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(seed = "20", tries = 2000, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void withNoEscapeItGivesTheJdksResult(@ForAll long seed) {
        Random random = new Random(seed);
        Mask mask = pick(MASKS, random);
        String text = text(random, false);

        assertThat(mask.byUs(text)).isEqualTo(mask.byTheJdk(text));
    }

    @Property(seed = "21", tries = 5000, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aLetterShowsOnlyIfBothReadingsShowIt(@ForAll long seed) {
        Random random = new Random(seed);
        Mask mask = pick(MASKS, random);
        String text = text(random, true);
        String raw = mask.byTheJdk(text);
        String codeless = mask.byTheJdk(
                text.replaceAll("\033\\[([018]m|K)|\033]8;;u\007", "").replace("\033", "\\x1b"));

        String both = lettersOf(raw).replaceAll("[^_" + lettersOf(codeless) + "]", "");
        assertThat(lettersOf(mask.byUs(text))).as("%s on %s", mask, text).matches("[_" + both + "]*");
        Statistics.collect(!lettersOf(raw).equals(lettersOf(codeless)));
        Statistics.coverage(readingsDiffer -> readingsDiffer.check(true).percentage(share -> share > 20));
    }

    @Test
    void aRegexThatShortensAColouredTextKeepsWhatBothReadingsKeep() {
        assertThat(new Mask("^(.{9}).*", "$1").byUs("\033[1mabcdefghijkl")).isEqualTo("abcde");
        assertThat(new Mask(".*(.{6})$", "…$1").byUs("abcdefghijkl\033[0m")).isEqualTo("…kl");
    }

    private static String lettersOf(String text) {
        return text.chars()
                .filter(c -> c >= 'α' && c <= 'ξ')
                .distinct()
                .sorted()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
