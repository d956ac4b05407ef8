package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.text.Cells;
import io.github.logdye.testing.Screen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutLawsTest {
    private static final int EVENTS = 600;
    private static final Pattern WORD = Pattern.compile("https://example.com/a/long/path\\?with=query|[\\w=.]+");

    @ParameterizedTest
    @ValueSource(ints = {80, 99, 100, 120, 160, 200})
    void messagesStartInOneColumnWithinTwoFifthsOfTheWidth(int width) {
        for (int theme = 0; theme < RandomEvents.THEME_COUNT; theme++) {
            RandomEvents events = new RandomEvents(theme);
            Set<Integer> columns = new HashSet<>();
            for (int i = 0; i < EVENTS / RandomEvents.THEME_COUNT; i++) {
                SampleEvent event = events.next(theme);
                String row = event.text(width).lines().findFirst().orElseThrow();
                // A message that starts with a table may move below.
                if (row.contains(RandomEvents.FIRST_WORD)) {
                    columns.add(Cells.width(row.substring(0, row.indexOf(RandomEvents.FIRST_WORD))));
                }
            }
            assertThat(columns).hasSize(1).allMatch(column -> column < width * 0.4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 47, 80, 120, 200})
    void onlyWhiteSpaceChangesAndWordsStayWhole(int width) {
        RandomEvents events = new RandomEvents(width);
        for (int i = 0; i < EVENTS; i++) {
            SampleEvent event = events.next(i);
            event.thread = "";
            event.trace = null;
            event.request = null;
            String text = event.text(width);
            String shown = text.substring(text.indexOf(RandomEvents.FIRST_WORD));
            String context = event.context.isEmpty() ? "" : "user=\"ada lovelace\" order=17";

            assertThat(shown.replaceAll("\\s", "")).isEqualTo((event.message + context).replaceAll("\\s", ""));
            assertThat(wordsIn(shown)).as(text).isEqualTo(wordsIn(event.message + " " + context));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 80, 120})
    void aFullTraceLosesNothingButSpacesAndColons(int width) {
        RandomEvents events = new RandomEvents(width);
        for (int i = 0; i < EVENTS; i++) {
            SampleEvent event = events.next(i);
            event.folds = false;
            if (event.trace != null) {
                assertThat(event.text(width).replaceAll("[\\s:]", "")).endsWith(event.trace.replaceAll("[\\s:]", ""));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {47, 80, 120, 200})
    void noRowOfTheTerminalButTheFirstCanPassForAnEvent(int width) {
        RandomEvents events = new RandomEvents(width);
        for (int i = 0; i < 4 * EVENTS; i++) {
            String text = events.next(i).text(width);

            assertThat(text.lines().skip(1)).as(text).allMatch(line -> line.isEmpty() || line.startsWith("  "));
            assertThat(terminalRows(text, width))
                    .as(text)
                    .noneMatch(row -> row.replace('\u00a0', ' ').startsWith(RandomEvents.FORGED));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 120, 200})
    void onlyAWordOrATableIsWiderThanTheScreen(int width) {
        RandomEvents events = new RandomEvents(width);
        for (int i = 0; i < EVENTS; i++) {
            String text = events.next(i).text(width);
            for (String line : text.lines().toList()) {
                String beyond = line.substring(Cells.headEnd(line, 0, line.length(), width));
                assertThat(!beyond.contains(" ") || line.matches(" *[|+].*[|+]"))
                        .as(text)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 47, 120})
    void colourChangesNoTextAndEveryLineStandsAlone(int width) {
        RandomEvents events = new RandomEvents(width);
        for (int i = 0; i < EVENTS; i++) {
            SampleEvent event = events.next(i);
            String ansi = event.ansi(width);

            assertThat(Screen.of(ansi).text()).isEqualTo(event.fitted(width).toString());
            assertThat(ansi.lines())
                    .allMatch(line -> Screen.of(line).finalStyle().isEmpty());
            // The indentation of a continued row has no background.
            assertThat(ansi.lines().skip(1).filter(line -> !line.isEmpty()))
                    .allMatch(line -> !Screen.of(line).styles().get(0).contains("bg-"));
        }
    }

    @Test
    void noEventDependsOnTheOnesBefore() {
        RandomEvents events = new RandomEvents(1);
        ScreenLayout shared = events.next(1).layout();
        for (int i = 0; i < EVENTS; i++) {
            SampleEvent event = events.next(1);
            event.trace = null;
            int width = List.of(80, 120, 200).get(i % 3);

            assertThat(event.fitted(shared, width)).isEqualTo(event.fitted(width));
        }
    }

    private static List<String> wordsIn(String text) {
        return WORD.matcher(text).results().map(word -> word.group()).toList();
    }

    private static List<String> terminalRows(String text, int width) {
        List<String> rows = new ArrayList<>();
        for (String line : text.lines().toList()) {
            for (int start = 0, end; start < line.length(); start = end) {
                end = Cells.headEnd(line, start, line.length(), width);
                rows.add(line.substring(start, end));
            }
        }
        return rows;
    }
}
