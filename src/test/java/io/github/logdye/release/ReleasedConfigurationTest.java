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
 * Opens the theme files and the logback.xml in release-0.1.0, and compares the output with the folder "written" there.
 * That is what {@link Shop} wrote with the jar of commit d5affbe and {@code -Duser.timezone=UTC}: never edit it.
 */
@Tag("slow")
class ReleasedConfigurationTest {
    private static final Path RELEASED = Path.of("src/test/resources/release-0.1.0/written");
    private static final Pattern TAG_OR_TEXT = Pattern.compile("<(/?)([^>]*)>|([^<]+)");
    private static final Pattern CSS_COLOUR = Pattern.compile("[\";]color:(#\\w+)");

    @TempDir
    static Path now;

    private static ChildJvm.Result result;

    @BeforeAll
    static void runTheShop() {
        result = ChildJvm.running(Shop.class)
                .options("-Duser.timezone=UTC")
                .args(now.toString())
                .run();
    }

    @Test
    void everythingOpensWithNoWarning() {
        assertThat(result).isEqualTo(new ChildJvm.Result(0, "", ""));
    }

    @Test
    void propertiesAreReadForEachFormat() {
        Theme theme = Theme.of("release-0.1.0/shop.properties");

        assertThat(theme.property("team")).isEqualTo("Checkout");
        assertThat(theme.in("html").property("page")).isEqualTo("dark");
        assertThat(theme.in("ansi").property("page")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"theme.txt", "built-in.txt", "escaped.txt", "layout.txt", "stock.txt", "stripped.txt"})
    void plainTextIsTheSameByteForByte(String file) throws IOException {
        assertThat(Files.readString(now.resolve(file), ISO_8859_1).replace(System.lineSeparator(), "\n"))
                .isEqualTo(Files.readString(RELEASED.resolve(file), ISO_8859_1));
    }

    /** What had no style may gain one, as finders are added. */
    @ParameterizedTest
    @ValueSource(strings = {"theme.ansi", "styles.ansi", "words.ansi"})
    void whatTheFilesStyledKeepsItsStyle(String file) throws IOException {
        Screen released = Screen.of(read(RELEASED, file));
        Screen current = Screen.of(read(now, file));

        assertThat(current.text()).isEqualTo(released.text());
        assertThat(changes(released.text(), released.styles(), current.styles()))
                .isEmpty();
    }

    @Test
    void theWebPageKeepsItsTextAndColours() throws IOException {
        String page = read(now, "page.html");
        ColouredText released = ColouredText.ofEvents(read(RELEASED, "page.html"));
        ColouredText current = ColouredText.ofEvents(page);

        assertThat(page).contains("<title>Shop &amp; co</title>");
        assertThat(current.text()).isEqualTo(released.text()).contains("&lt;WARN");
        assertThat(released.colours()).contains("#0550ae");
        assertThat(changes(released.text(), released.colours(), current.colours()))
                .isEmpty();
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

    private static String read(Path folder, String file) throws IOException {
        return Files.readString(folder.resolve(file)).replace(System.lineSeparator(), "\n");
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
