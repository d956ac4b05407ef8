package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.text.Cells;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a message that does not fit is broken, at 80 cells unless a test says otherwise. */
class WrappingTest {
    private static final int MESSAGE_COLUMN = 31;

    private static List<String> rows(String message) {
        List<String> rows = new SampleEvent(message).text(80).lines().toList();
        assertThat(rows.subList(1, rows.size())).allMatch(row -> row.indexOf(row.strip()) >= MESSAGE_COLUMN);
        return rows.stream().map(row -> row.substring(MESSAGE_COLUMN)).toList();
    }

    @Test
    void jsonBreaksBetweenMembersOutermostFirst() {
        assertThat(rows(
                        "Response {\"id\":1042,\"status\":\"PAID\",\"customer\":{\"id\":7,\"email\":\"ada@example.com\"},"
                                + "\"lines\":[{\"sku\":\"A-1\",\"count\":2}]}"))
                .containsExactly(
                        "Response {",
                        "  \"id\":1042,\"status\":\"PAID\",",
                        "  \"customer\":{\"id\":7,\"email\":\"ada@example.com\"},",
                        "  \"lines\":[{\"sku\":\"A-1\",\"count\":2}]}");
    }

    @Test
    void aMemberThatTakesSeveralRowsHasThemToItself() {
        assertThat(
                        rows(
                                "{\"id\":1,\"to\":{\"name\":\"Ada, Countess of Lovelace\",\"street\":\"12 St James's Square\"},\"n\":2}"))
                .containsExactly(
                        "{ \"id\":1,",
                        "  \"to\":{",
                        "    \"name\":\"Ada, Countess of Lovelace\",",
                        "    \"street\":\"12 St James's Square\"},",
                        "  \"n\":2}");
    }

    @Test
    void sqlBreaksBeforeClausesThenAfterCommas() {
        assertThat(rows("select s1_0.id,s1_0.name,s1_0.owner_id,s1_0.created_at,s1_0.updated_at from shelves s1_0"
                        + " left join owners o1_0 on o1_0.id=s1_0.owner_id where s1_0.name in (?,?) order by s1_0.id"))
                .containsExactly(
                        "select s1_0.id,s1_0.name,s1_0.owner_id,",
                        "  s1_0.created_at,s1_0.updated_at",
                        "from shelves s1_0",
                        "left join owners o1_0 on o1_0.id=s1_0.owner_id",
                        "where s1_0.name in (?,?) order by s1_0.id");
    }

    @Test
    void aRecordBreaksBetweenItsFields() {
        assertThat(rows("Saved Order(id=1042, customer=Customer(id=7, name=Ada King), note=leave it at the door)"))
                .containsExactly(
                        "Saved Order(",
                        "  id=1042,",
                        "  customer=Customer(id=7, name=Ada King),",
                        "  note=leave it at the door)");
    }

    @Test
    void parenthesesAndCommasInProseAreNoStructure() {
        assertThat(rows("The pool of 1,024 threads is nearly full (which is, as a rule, no cause for alarm) today"))
                .containsExactly(
                        "The pool of 1,024 threads is nearly full (which", "is, as a rule, no cause for alarm) today");
    }

    @Test
    void japaneseBreaksBetweenCharactersButNeverBeforeAStop() {
        String text = "倉庫の在庫を更新できませんでした。棚の番号を確認してから、もう一度やり直してください。";
        for (int width = 60; width < 116; width++) {
            int cells = width;
            List<String> rows = new SampleEvent(text + text).text(width).lines().toList();

            assertThat(rows).allMatch(row -> Cells.width(row) <= cells).noneMatch(row -> row.matches(" *[。、].*"));
            assertThat(String.join("", rows).replace(" ", "")).endsWith(text + text);
        }
    }

    @Test
    void aUrlAndAPathStayWholeWithinAStructure() {
        assertThat(rows("Links[self=https://a.example/x?ids=1,2,3&on=(a,b), file=/var/data/shelves/2026/12/a.csv]"))
                .containsExactly(
                        "Links[",
                        "  self=https://a.example/x?ids=1,2,3&on=(a,b),",
                        "  file=/var/data/shelves/2026/12/a.csv]");
    }

    @Test
    void theMarginMovesOnceForAllRows() {
        String text = new SampleEvent(
                        "Fetched https://example.com/" + "a".repeat(40) + " and then" + " more".repeat(30))
                .text(80);

        assertThat(text.lines().skip(1)).hasSizeGreaterThan(2).allMatch(row -> row.indexOf(row.strip()) == 4);
    }

    @Test
    void contextDoesNotBreakAMessageThatFits() {
        SampleEvent event = new SampleEvent("insert into orders (email,id) values (?,?)");
        event.context = List.of(ContextEntry.text("by", "ada lovelace"));

        assertThat(event.text(80).lines().map(row -> row.substring(MESSAGE_COLUMN)))
                .containsExactly("insert into orders (email,id) values (?,?)", "by=\"ada lovelace\"");
    }

    @Test
    void theThreadCostsNoRow() {
        SampleEvent event = new SampleEvent("Restocked shelf 4 with twelve boxes of tea today");
        event.thread = "http-nio-8080-exec-12";

        assertThat(event.text(80).lines()).hasSize(1);
        assertThat(event.text(120)).endsWith(" [exec-12]\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"word ", "{\"a\":1},", "[", "\"a ", "倉庫", "select a.b,c.d from e; ", "x"})
    void aHugeLineLosesNothing(String piece) {
        String message = piece.repeat(200_000 / piece.length());

        assertThat(new SampleEvent(message).text(80).replaceAll("\\s", "")).endsWith(message.replace(" ", ""));
    }
}
