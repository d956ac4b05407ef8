package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file in cases/view stands for a kind of log that is easily misread. */
class MisreadLogsTest {
    @Test
    void anEventWhoseFirstFieldIsEmptyIsNoFurtherLine() {
        assertThat(show("padded-start.log", "--level=warn").lines()).hasSize(3).allMatch(line -> line.contains("BOOM"));
    }

    @Test
    void ofTwoLevelsTheMoreSevereDecides() {
        assertThat(show("outer-level.log", "--level=error"))
                .isEqualTo(read("outer-level.log").replaceAll(".*(Read 40|Printed).*\n", ""));
    }

    @Test
    void anEventThatQuotesALesserOneKeepsItsTrace() {
        assertThat(show("quoted-line.log", "--level=error")).isEqualTo(read("quoted-line.log"));
    }

    @Test
    void theTraceOfALesserEventThatComesSecondsAfterAnErrorIsDropped() {
        String error = "10:00:00.000 ERROR a.Shop - No stock\n";
        String warning = "10:00:05.000 WARN a.Shop - Slow\na.Error: x\n\tat a.B.c(B.java:1) ~[a.jar:1]\n";

        assertThat(view(error + warning, "--level=error")).isEqualTo(error);
    }

    @Test
    void aValueThatIsNoPlausibleTimeStaysAField() {
        assertThat(show("odd-fields.json", "--hide=password"))
                .contains("backups time=\"30d\"", "timestamp=\"20260504101500\"", "done time=23", "AUDIT Signed in")
                .containsPattern("ERROR A key-value named severity severity=\"info\"")
                .doesNotContain("1970", "2612", "hunter");
    }

    @Test
    void aNumberThatOnlyPythonWritesLeavesTheEventWhole() {
        assertThat(view("{\"level\":\"INFO\",\"message\":\"m\",\"rate\":NaN}\n").strip())
                .isEqualTo("INFO  m rate=NaN");
    }

    @Test
    void aNumberIsALevelOnlyWhereTheFormatIsKnown() {
        assertThat(show("vendors.json", "--level=error"))
                .contains("python ERROR is 40", "ALERT no level means ALERT")
                .doesNotContain("dbg", "DEBUG", "INFO");
    }

    @ParameterizedTest
    @ValueSource(strings = {"view --hide=password", "view --hide=PASSWORD --width=100", "html --hide=password"})
    void aHiddenFieldIsGoneEverywhere(String command) {
        assertThat(Run.of(read("hidden-fields.log"), command.split(" ", -1)).text())
                .contains("login", "plain json", "cut")
                .doesNotContain("hunter")
                .doesNotContainIgnoringCase("password");
    }

    @ParameterizedTest
    @ValueSource(strings = {"view --mask=password", "view --mask=secrets --width=100", "html --mask=password"})
    void aMaskLeavesNoSecret(String command) {
        assertThat(Run.of(read("hidden-fields.log"), command.split(" ", -1)).text())
                .contains("login", "***")
                .doesNotContain("hunter");
        assertThat(Run.of(read("hidden-fields.log"), (command + " --grep=hunter").split(" ", -1))
                        .text())
                .doesNotContain("***");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--mask=secrets", "--hide=password"})
    void aValueMayGoOnInTheNextLinesOrBeyondTheLongestLine(String option) {
        String body =
                "10:00:00 INFO a.Shop - Body\n{\n  \"password\" : {\n    \"old\" : \"hunter1\"\n  },\n  \"id\" : 77\n}\n";
        String next = "10:00:01 INFO a.Shop - Next\n";

        assertThat(view(body + next, option)).contains("77", next).doesNotContain("hunter");
        for (int length = (1 << 18) - 30; length < (1 << 18); length += 3) {
            String shown = view("x".repeat(length) + " password=\"hunter two hunter\" end\n" + next, option);

            assertThat(shown.substring(length)).contains("end\n" + next).doesNotContain("hunter", "two");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"The password is {} for {}", "with password [{}] for {}", "password={} for {}"})
    void anArgumentThatItsTemplateCallsASecretIsMaskedWhole(String template) {
        String log = JsonLogs.LOGBACK.write(JsonLogs.event(Level.INFO, template, null, "hunter two", "ada"));
        String withBoth = log.replace("\"arguments\"", "\"formattedMessage\":\"hunter two\",\"arguments\"");

        assertThat(view(log + withBoth, "--mask=secrets").lines())
                .hasSize(2)
                .allMatch(line -> line.matches(".*\\*\\*\\*]? for ada"));
        assertThat(view(log)).contains("hunter two");
    }

    @Test
    void aLoggerWithNoPackageIsKnownByItsPadding() {
        String line = "09:06:31.009 INFO  [main]       App                  Order 1042 paid\n";

        assertThat(view(line, "--width=120"))
                .isEqualTo(view("09:06:31.009 INFO [main] App - Order 1042 paid\n", "--width=120"));
    }

    @Test
    void aPrivateKeyIsMaskedOnAllItsLines() {
        String key = "-----BEGIN PRIVATE KEY-----\n"
                + "bm90IGEga2V5IGF0IGFsbCwganVzdCBzb21lIHRleHQgZm9yIGEgdGVzdCBvZiBp\n".repeat(30)
                + "-----END PRIVATE KEY-----\n";

        assertThat(view((key + "after\n").replaceAll("(?m)^", "a-1 | "), "--mask=secrets"))
                .contains("after")
                .doesNotContain("bm90");
    }

    @Test
    void aRegexThatMustNotMatchChoosesTheSameEventsFromJsonAndText() {
        String json = "{\"level\":\"INFO\",\"logger\":\"a.%s\",\"message\":\"%s\",\"n\":1}\n";

        assertThat(view(json.formatted("Noisy", "one") + json.formatted("Quiet", "two"), "--grep=^(?!.*Noisy)"))
                .hasLineCount(1)
                .contains("two");
        assertThat(view("INFO a.Noisy - one\nINFO a.Quiet - two\n", "--grep=^(?!.*Noisy)"))
                .hasLineCount(1)
                .contains("two");
    }

    @Test
    void partsAreJoinedBeforeTheyAreDecoded() {
        assertThat(view("", "src/test/resources/cases/view/cut-character.log")).contains("Loaded 日本語");
    }

    @Test
    void eachVendorsLineIsAnEvent() {
        List<String> rows = rows("vendors.json", "--width=200");

        assertThat(rows)
                .noneMatch(row -> row.startsWith("{"))
                .filteredOn(row -> row.matches("\\d\\d:\\d\\d:20\\.\\d{3} .*"))
                .hasSize(10);
        assertThat(String.join("\n", rows))
                .contains(
                        "ERROR Shop 4736 Pay failed",
                        "INFO Shop cdef m",
                        "ERROR Shop 8189 Pay failed",
                        "DEBUG Shop m",
                        "DEBUG dbg")
                .contains("INFO B {\"a\":\"b\"}", "3 frames in Spring")
                .doesNotContain("errorType", "error.class", "stackTrace");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "kafka-connect.log ¦ ERROR WorkerTask:233 [refunds-sink|task-3] The task stopped",
                "elasticsearch.json ¦ ERROR Bootstrap Cannot open the index type=server⏎java.lang.IllegalStateException: lock is held⏎at org",
                "logfmt.log ¦ INFO Loader Read 40 orders batch=7⏎",
                "logcat.log ¦ ERROR Loader Order 41 has no customer",
                "file-and-line.log ¦ ERROR StorageProxy:812 Read of",
                "class-and-line.log ¦ INFO QuorumPeerConfig@177 Reading configuration",
                "gh-run-view.log ¦ ERROR Loader Order 41 has no customer⏎build Run tests 2026-05-04T10:15:01.0040000Z java.lang.Illegal",
                "journal.log ¦ ERROR Shop err iso⏎Sep 21 14:13:20.123456 host java[1726]: 14:13:20",
                "cloudwatch.log ¦ has no customer⏎java.lang.IllegalStateException: customer is null⏎at mill.Loader.check(Loader.java:58)⏎",
                "trace-by-line.log ¦ customer is null⏎at mill.Loader.check(Loader.java:58)⏎… 3 frames in"
            })
    void eachPartFindsItsPlace(String file, String expected) {
        List<String> rows = rows(file, "--width=140");

        assertThat(String.join("\n", rows)).contains(expected.replace('⏎', '\n'));
        assertThat(rows).filteredOn(row -> row.contains("──")).hasSizeLessThan(2);
        assertThat(rows).filteredOn(row -> row.contains("ERROR")).hasSizeLessThan(file.equals("journal.log") ? 3 : 2);
    }

    @Test
    void theKeysOfThePartsCanBeNamed() {
        assertThat(show(
                        "own-names.json",
                        "--field=time=when,level=sev",
                        "--field",
                        "logger=source,message=text",
                        "--level=error"))
                .hasLineCount(1)
                .contains(":01.004 ERROR mill.Loader Order 41 has no customer");
    }

    @Test
    void theErrorAloneIsLeftOfAndroidsAndOfAGermanLog() {
        assertThat(show("logcat.log", "--level=error")).hasLineCount(1).contains("Order 41");
        assertThat(show("german-jul.log", "--level=error")).hasLineCount(2).contains("Loader check", "Order 41");
        assertThat(view(read("german-jul.log").replace("SCHWERWIEGEND", "GRAVE"), "--level=error"))
                .hasLineCount(2)
                .contains("Loader check", "GRAVE");
    }

    @Test
    void aFileWithReturnsForLineEndsHasLines() {
        String log = ViewTextTest.ERROR.repeat(2_000);

        assertThat(view(log.replace('\n', '\r')).equals(log)).isTrue();
    }

    @Test
    void jenkinsNotesAndEarlierStepsOfAProgressBarAreLeftOut() {
        assertThat(show("jenkins.log")).isEqualTo("[Pipeline] sh\nBUILD SUCCESS\n");
        assertThat(Run.of(read("jenkins.log") + read("progress.log"), "html").text())
                .contains("<pre>\n[Pipeline] sh\n", "\nDownloading 100%\n")
                .doesNotContain("ha:", "60%", "x0d");
    }

    private static String read(String file) {
        return LogFiles.read("cases/view/" + file);
    }

    private static String show(String file, String... options) {
        return view(read(file), options);
    }

    private static List<String> rows(String file, String... options) {
        return show(file, options)
                .lines()
                .map(row -> row.strip().replaceAll("\\s+", " "))
                .toList();
    }
}
