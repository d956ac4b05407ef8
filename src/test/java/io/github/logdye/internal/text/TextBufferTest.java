package io.github.logdye.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    void noNeighbourHidesAControlOrChangesACharacter() {
        for (char before = 0; before <= 0x100; before++) {
            for (char c = 0; c <= 0x100; c++) {
                String whole = "abc" + before + c + "defghij";
                TextBuffer text = new TextBuffer().append(whole);
                assertThat(text).hasToString(whole);
                assertThat(text.indexOfControl(4, 5)).isEqualTo(Character.isISOControl(c) && c != '\t' ? 4 : -1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(chars = {'\0', '\t', '\n', '\u001f', ' ', '>', '?', '~', '\u007f', '\u0080', 'é', 'ÿ', '注', '\ud83d'})
    void aCharacterIsKeptAndClassedWhereverItStands(char c) {
        for (int length = 1; length < 160; length++) {
            for (int at = 0; at < length; at++) {
                String added = "a".repeat(at) + c + "b".repeat(length - at - 1);
                TextBuffer text = new TextBuffer().append("id ").append(added);
                TextBuffer copy = new TextBuffer().append("id").append(text, 2, text.length());
                for (TextBuffer buffer : List.of(text, copy)) {
                    assertThat(buffer).hasToString("id " + added);
                    assertThat(Math.min(buffer.indexOfUnusual(0, buffer.length()), buffer.length()))
                            .isEqualTo(3 + (c >= ' ' && c <= '~' ? length : at));
                    assertThat(buffer.asciiEnd(0, buffer.length())).isEqualTo(3 + (c < 0x80 ? length : at));
                }
            }
        }
    }

    @Test
    void everyPartIsSearchedAsAStringsWouldBe() {
        String whole = "at a.b(C.java:1) é… x.y?\n\tat ®.z(ÿ) and so on, 注文.";
        TextBuffer text = new TextBuffer().append(whole);
        for (int from = 0; from <= whole.length(); from++) {
            for (int to = from; to <= whole.length(); to++) {
                String part = whole.substring(from, to);
                for (char c : ".(@?\n".toCharArray()) {
                    assertThat(text.indexOf(c, from, to)).isEqualTo(shifted(part.indexOf(c), from));
                    assertThat(text.lastIndexOf(c, from, to)).isEqualTo(shifted(part.lastIndexOf(c), from));
                }
                assertThat(text.isAscii(from, to)).isEqualTo(part.chars().allMatch(c -> c < 0x80));
                assertThat(text.substring(from, to)).isEqualTo(part);
                TextBuffer copy = new TextBuffer().append(text, from, to);
                assertThat(copy).hasToString(part);
                assertThat(copy.isPrintableAscii()).isEqualTo(part.matches("[ -~]*"));
            }
        }
    }

    private static int shifted(int index, int offset) {
        return index < 0 ? -1 : index + offset;
    }

    @Test
    void aControlOutsideTheRangeIsNotFound() {
        TextBuffer text = new TextBuffer().append("\u009bété\u009b");
        assertThat(text.indexOfControl(1, 4)).isEqualTo(-1);
        assertThat(text.indexOfControl(1, 5)).isEqualTo(4);
    }
}
