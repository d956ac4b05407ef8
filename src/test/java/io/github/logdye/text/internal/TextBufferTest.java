package io.github.logdye.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextBufferTest {
    @Test
    void everyControlIsFoundAmongOtherScriptsAndNothingElseIs() {
        int[] found = IntStream.rangeClosed(0, Character.MAX_VALUE)
                .filter(c -> {
                    String before = "é\t注文 ok, Größe".substring(0, c % 15);
                    TextBuffer text = new TextBuffer().append(before + (char) c + "\n");
                    return text.indexOfControl(0, text.length()) == before.length();
                })
                .toArray();
        assertThat(found)
                .containsExactly(IntStream.rangeClosed(0, Character.MAX_VALUE)
                        .filter(c -> Character.isISOControl(c) && c != '\t')
                        .toArray());
    }

    @Test
    void aControlOutsideTheRangeIsNotFound() {
        TextBuffer text = new TextBuffer().append("\u009bété\u009b");
        assertThat(text.indexOfControl(1, 4)).isEqualTo(-1);
        assertThat(text.indexOfControl(1, 5)).isEqualTo(4);
    }
}
