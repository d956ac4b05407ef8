package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One layout for records, maps, lists, JSON and XML, in a message and in a key-value. */
class StructuresTest {
    private static final String ORDER = "Order[id=SHOP-1, customer=Ada Lovelace,"
            + " ship=Address[street=12 St James's Square, city=London],"
            + " lines=[Line[sku=A-1, qty=2, price=9.99], Line[sku=B-22, qty=1, price=120.0]]]";

    private static final String OPENED_ORDER = """
            Order[
              id=SHOP-1, customer=Ada Lovelace,
              ship=Address[street=12 St James's Square, city=London],
              lines=[
                Line[sku=A-1, qty=2, price=9.99],
                Line[sku=B-22, qty=1, price=120.0]]]
            """;

    /** Returns the rows at 100 cells, from the message's column on. */
    private static String rows(SampleEvent event) {
        return event.text(100).replaceAll("(?m)^.{38}", "");
    }

    private static String rows(String message) {
        return rows(new SampleEvent(message));
    }

    @Test
    void aRecordThatDoesNotFitShowsItsDepth() {
        assertThat(rows("Placed " + ORDER)).isEqualTo("Placed " + OPENED_ORDER);
    }

    @Test
    void aKeyValueIsLaidOutAndHighlightedAsAMessageIs() {
        SampleEvent event = new SampleEvent("Placed");
        event.context = List.of(ContextEntry.text("order", ORDER), ContextEntry.text("by", "ada"));
        event.theme = Theme.none().with("key", "cyan").with("number", "yellow");

        assertThat(rows(event)).isEqualTo("Placed order=" + OPENED_ORDER + "by=ada\n");
        assertThat(Screen.of(event.ansi(100)).styleOf("customer")).isEqualTo("cyan");
        assertThat(Screen.of(event.ansi(100)).styleOf("9.99")).isEqualTo("yellow");
    }

    @Test
    void aValueThatTheThemeColoursIsNotHighlighted() {
        SampleEvent event = new SampleEvent("Placed");
        event.context = List.of(ContextEntry.text("order", ORDER));
        event.theme = Theme.none().with("value.order", "red").with("number", "yellow");

        assertThat(Screen.of(event.ansi(100)).styleOf("9.99")).isEqualTo("red");
    }

    @Test
    void quotesAroundARecordDoNotHideItsShape() {
        assertThat(rows("Placed order=\"" + ORDER + "\"")).isEqualTo("Placed order=\"" + OPENED_ORDER.strip() + "\"\n");
    }

    @Test
    void lomboksAndKotlinsParenthesesAreBracketsToo() {
        assertThat(
                        rows(
                                "Saved Order(id=1042, customer=Customer(id=7, name=Ada, Countess of Lovelace, city=London, vip=true)) today"))
                .isEqualTo("""
                        Saved Order(
                          id=1042,
                          customer=Customer(
                            id=7, name=Ada, Countess of Lovelace, city=London,
                            vip=true))
                        today
                        """);
    }

    @Test
    void aGroupThatFitsARowIsNotOpened() {
        assertThat(rows("The shelf that was restocked this morning is Shelf[id=4, aisle=North]"))
                .isEqualTo("The shelf that was restocked this morning is\nShelf[id=4, aisle=North]\n");
    }

    @Test
    void aCommaWithinAValuesOwnBracketsPartsNoMembers() {
        assertThat(
                        rows(
                                "Headers {accept=[a/b, c/d], agent=[Mozilla/5.0 (X11) AppleWebKit/537.36 (KHTML, like Gecko)], x=[1]}"))
                .isEqualTo("""
                        Headers {
                          accept=[a/b, c/d],
                          agent=[Mozilla/5.0 (X11) AppleWebKit/537.36
                            (KHTML, like Gecko)],
                          x=[1]}
                        """);
    }

    @Test
    void jsonKeepsEachKeyWithItsBracketAndIndentsALongString() {
        assertThat(
                        rows(
                                "Got {\"id\": 7, \"to\": {\"name\": \"Ada\", \"note\": \"Leave it at the door, unless it rains, in"
                                        + " which case [please] ring twice\"}, \"lines\":[{\"sku\":\"A-1\",\"title\":\"Tea\",\"count\":2,\"price\":9.99,\"vat\":0.2}]}"))
                .isEqualTo("""
                        Got {
                          "id": 7,
                          "to": {
                            "name": "Ada",
                            "note": "Leave it at the door, unless it rains, in which
                              case [please] ring twice"},
                          "lines":[{
                            "sku":"A-1","title":"Tea","count":2,"price":9.99,
                            "vat":0.2}]}
                        """);
    }

    @Test
    void xmlBreaksBetweenElements() {
        String envelope = "<?xml version=\"1.0\"?><s:Envelope xmlns:s=\"urn:soap\"><s:Header/><s:Body>"
                + "<Order priority=\"high\" channel=\"web shop\"><Id>SHOP-1</Id><Customer>Ada Lovelace</Customer>"
                + "<Line sku=\"A-1\" qty=\"2\"/></Order></s:Body></s:Envelope>";
        String opened = """
                <?xml version="1.0"?>
                <s:Envelope xmlns:s="urn:soap">
                  <s:Header/>
                  <s:Body>
                    <Order priority="high" channel="web shop">
                      <Id>SHOP-1</Id><Customer>Ada Lovelace</Customer>
                      <Line sku="A-1" qty="2"/>
                    </Order>
                  </s:Body>
                </s:Envelope>
                """;
        SampleEvent event = new SampleEvent("Sent");
        event.context = List.of(ContextEntry.text("body", envelope));

        assertThat(rows("Sent " + envelope)).isEqualTo("Sent " + opened);
        assertThat(rows(event)).isEqualTo("Sent body=" + opened);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Order[id=1, ", "a, b] ", "Map<String, List<Integer>> ", "(a, b] :) ", "<p>a, b "})
    void bracketsThatDoNotBalanceAreProse(String piece) {
        assertThat(rows(piece.repeat(15)).lines()).hasSizeGreaterThan(1).noneMatch(row -> row.startsWith(" "));
    }

    @Test
    void aCommandStaysWholeAtEveryWidthThatCanHoldIt() {
        String command = "`mill migrate --from 7 --to 9 --dry-run`";
        for (int width = 45; width <= 130; width++) {
            assertThat(new SampleEvent("The schema is two versions behind. Run " + command + " first").text(width))
                    .contains(command);
        }
    }

    @Test
    void moreThanAScreenfulIsFilledCompactlyAndNothingIsCut() {
        String payload = "Orders[" + (ORDER + ", ").repeat(20) + "end]";
        String rows = rows(payload);

        assertThat(rows.lines()).noneMatch(row -> row.startsWith(" ")).hasSizeLessThan(payload.length() / 48);
        assertThat(rows.replaceAll("\\s", "")).isEqualTo(payload.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"A[b=1, c=|]", "{\"a\":|}", "<a>|</a>", "(select a from |)", "[|]", "a[1,2]|{b}"})
    void noDepthOverflowsTheStackOrLosesText(String opener, String closer) {
        for (int depth : new int[] {10, 33, 1000, 100_000}) {
            String message = opener.repeat(depth) + "x" + closer.repeat(depth);

            assertThat(new SampleEvent(message).text(80).replaceAll("\\s", "")).endsWith(message.replace(" ", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 47, 80, 120})
    void randomStructuresKeepTheirTextWithinTheWidth(int width) {
        Random random = new Random(width);
        for (int i = 0; i < 300; i++) {
            String message = structure(random, 5);
            String text = new SampleEvent("¦ " + message).text(width);
            List<String> further = text.lines().skip(1).toList();

            assertThat(text.replaceAll("\\s", "")).endsWith("¦" + message.replace(" ", ""));
            assertThat(further).as(text).allMatch(row -> row.startsWith("  ") && !row.isBlank());
            assertThat(further)
                    .as(text)
                    .allMatch(row -> row.length() <= width || !row.strip().contains(" "));
        }
    }

    private static String structure(Random random, int depth) {
        List<String> members = new ArrayList<>();
        for (int i = depth == 0 ? 0 : random.nextInt(4); i > 0; i--) {
            members.add(structure(random, depth - 1));
        }
        return switch (members.isEmpty() ? 0 : 1 + random.nextInt(5)) {
            case 0 -> List.of("7", "two words", "\"a, [b\"", "`x y`", "", "{}").get(random.nextInt(6));
            case 1 -> "[" + String.join(", ", members) + "]";
            case 2 -> "Item(k=" + String.join(", k=", members) + ")";
            case 3 -> "{\"k\":" + String.join(",\"k\": ", members) + "}";
            case 4 -> "<e a=\"1 2\">" + String.join("<br/>", members) + "</e>";
            default -> "(" + String.join(" and ", members) + ")";
        };
    }

    @Test
    void onlyALineOfCaretsAndSpacesPoints() {
        String line = "word ".repeat(30).strip();

        assertThat(rows(line + "\n^ is not allowed here")).endsWith("word\n^ is not allowed here\n");
        assertThat(new SampleEvent(line + "\n     ^^^^").text(100))
                .containsPattern("\n {4}word word.*\n {9}\\^{4}\n {4}word");
    }
}
