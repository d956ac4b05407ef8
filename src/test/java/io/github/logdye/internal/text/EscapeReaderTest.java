package io.github.logdye.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapeReaderTest {
    private static final class CountedText implements CharSequence {
        private final String text;
        private long reads;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            reads++;
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            reads += end - start;
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            reads += text.length();
            return text;
        }
    }

    @ParameterizedTest(name = "run {index}")
    @ValueSource(
            strings = {"\033", "\033[", "\033]", "\033]8;;a", "\033P ", "\235a", "\233;", ";", " ", "38;", "\033[31ma"})
    void eachCharacterOfAnAwkwardRunIsReadAFewTimesAtMost(String unit) {
        for (String opener : new String[] {"", "\033", "\033[", "\033]8;"}) {
            for (String closer : new String[] {"", "m", "\007"}) {
                CountedText text = new CountedText(opener + unit.repeat(2000) + closer);

                new EscapeReader(false).read(text, new ArrayList<>());

                assertThat(text.reads).isBetween((long) text.length(), 10L * text.length());
            }
        }
    }
}
