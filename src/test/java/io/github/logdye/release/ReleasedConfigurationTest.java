package io.github.logdye.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens the theme files, the logback.xml and the Spring Boot properties of each release, and compares the output with
 * the folder "written" beside them. That is what {@link Shop} and {@link BootShop} wrote with {@code -Duser.timezone=UTC}
 * and the release's jar, that of commit d5affbe or 3652f48: never edit it.
 */
@Tag("slow")
class ReleasedConfigurationTest {
    private static final Pattern TAG_OR_TEXT = Pattern.compile("<(/?)([^>]*)>|([^<]+)");
    private static final Pattern CSS_COLOUR = Pattern.compile("[\";]color:(#\\w+)");

    @TempDir
    static Path now;

    private static final List<ChildJvm.Result> results = new ArrayList<>();

    @BeforeAll
    static void runTheShops() throws IOException {
        for (String release : List.of("0.1.0", "0.2.0")) {
            results.add(ChildJvm.running(Shop.class)
                    .options("-Duser.timezone=UTC")
                    .args(now.resolve(release).toString(), release)
                    .run());
        }
        ChildJvm.Result boot = ChildJvm.running(BootShop.class)
                .options("-Duser.timezone=UTC")
                .args(now.resolve("0.2.0").toString())
                .run();
        Files.writeString(now.resolve("0.2.0/boot-console.txt"), boot.stdout());
        results.add(new ChildJvm.Result(boot.exitCode(), "", boot.stderr()));
    }

    @Test
    void everythingOpensWithNoWarning() {
        assertThat(results).containsOnly(new ChildJvm.Result(0, "", ""));
    }

    @Test
    void propertiesAreReadForEachFormat() {
        Theme theme = Theme.of("release-0.1.0/shop.properties");

        assertThat(theme.property("team")).isEqualTo("Checkout");
        assertThat(theme.in("html").property("page")).isEqualTo("dark");
        assertThat(theme.in("ansi").property("page")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1.0/theme.txt",
                "0.1.0/built-in.txt",
                "0.1.0/escaped.txt",
                "0.1.0/layout.txt",
                "0.1.0/stock.txt",
                "0.1.0/stripped.txt",
                "0.2.0/roles.txt",
                "0.2.0/unfitted.txt",
                "0.2.0/nested.txt",
                "0.2.0/masks.txt",
                "0.2.0/raw.txt",
                "0.2.0/boot-console.txt",
                "0.2.0/boot-file.txt"
            })
    void plainTextIsTheSameByteForByte(String file) throws IOException {
        assertThat(Files.readString(now.resolve(file), ISO_8859_1).replace(System.lineSeparator(), "\n"))
                .isEqualTo(Files.readString(released(file), ISO_8859_1));
    }

    /** What had no style may gain one, as finders are added. */
    @ParameterizedTest
    @ValueSource(strings = {"0.1.0/theme.ansi", "0.1.0/styles.ansi", "0.1.0/words.ansi", "0.2.0/roles.ansi"})
    void whatTheFilesStyledKeepsItsStyle(String file) throws IOException {
        Screen released = Screen.of(read(released(file)));
        Screen current = Screen.of(read(now.resolve(file)));

        assertThat(current.text()).isEqualTo(released.text());
        assertThat(changes(released.text(), released.styles(), current.styles()))
                .isEmpty();
    }

    @Test
    void theWebPageKeepsItsTextAndColours() throws IOException {
        String page = read(now.resolve("0.1.0/page.html"));
        ColouredText released = ColouredText.ofEvents(read(released("0.1.0/page.html")));
        ColouredText current = ColouredText.ofEvents(page);

        assertThat(page).contains("<title>Shop &amp; co</title>");
        assertThat(current.text()).isEqualTo(released.text()).contains("&lt;WARN");
        assertThat(released.colours()).contains("#0550ae");
        assertThat(changes(released.text(), released.colours(), current.colours()))
                .isEmpty();
    }

    /** This is the screen's layout, which may improve: its spaces and its counts of frames are free to change. */
    @Test
    void aFittedFileKeepsItsWordsAndItsWidth() throws IOException {
        String fitted = read(now.resolve("0.2.0/fitted.txt"));

        assertThat(wordsOf(fitted)).isEqualTo(wordsOf(read(released("0.2.0/fitted.txt"))));
        assertThat(fitted.lines()).allMatch(line -> line.length() <= 60);
    }

    private static String wordsOf(String fitted) {
        return fitted.replaceAll("….*", "").replaceAll("\\s+", "");
    }

    @Test
    void theChangelogNamesTheSettingThatUnfoldsTheFramesOfOtherJars() throws IOException {
        String[] traces = ChildJvm.running(CompactTraces.class).run().stdout().split("\\R\\R", -1);

        assertThat(traces[0]).contains("... 2 library frames");
        assertThat(traces[1]).contains("ArchConfiguration.get", "ArchConfiguration.reset");
        assertThat(Files.readString(Path.of("CHANGELOG.md")).split("\\R\\R"))
                .anyMatch(part -> part.contains("`stackTraces=compact`") && part.contains("`appPackages`"));
    }

    /** Names the start of each stretch that had a style, and now has another. */
    private static List<String> changes(String text, List<String> before, List<String> after) {
        List<String> changes = new ArrayList<>();
        String previous = "";
        for (int i = 0; i < text.length(); i++) {
            boolean same = before.get(i).isEmpty() || before.get(i).equals(after.get(i));
            String change = same ? "" : " was " + before.get(i) + ", is " + after.get(i);
            if (!same && !change.equals(previous)) {
                changes.add(text.substring(i, Math.min(text.length(), i + 20)) + change);
            }
            previous = change;
        }
        return changes;
    }

    /** Takes a name such as "0.1.0/theme.txt". */
    private static Path released(String file) {
        return Path.of("src/test/resources/release-" + file.replace("/", "/written/"));
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace(System.lineSeparator(), "\n");
    }

    /** Text with a colour, or "", for each character. */
    private record ColouredText(String text, List<String> colours) {
        /** Leaves out line ends, which tags may stand for. Styled spans do not nest. */
        static ColouredText ofEvents(String page) {
            StringBuilder text = new StringBuilder();
            List<String> colours = new ArrayList<>();
            String colour = "";
            Matcher part = TAG_OR_TEXT.matcher(page.substring(page.indexOf("<div class=\"event")));
            while (part.find()) {
                if (part.group(3) == null) {
                    Matcher css = CSS_COLOUR.matcher(part.group(2));
                    colour = css.find() ? css.group(1) : part.group(1).isEmpty() ? colour : "";
                } else {
                    text.append(part.group(3).replace("\n", ""));
                    while (colours.size() < text.length()) {
                        colours.add(colour);
                    }
                }
            }
            return new ColouredText(text.toString(), colours);
        }
    }
}
