package io.github.logdye.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import ch.qos.logback.core.pattern.parser.CompositeNode;
import ch.qos.logback.core.pattern.parser.Node;
import ch.qos.logback.core.pattern.parser.Parser;
import ch.qos.logback.core.spi.ScanException;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Dye;
import io.github.logdye.logback.DyeLayout;
import io.github.logdye.logback.Encoders;
import io.github.logdye.logback.Events;
import io.github.logdye.logback.Logs;
import io.github.logdye.logback.internal.pattern.PatternSyntax;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.slf4j.event.KeyValuePair;

/**
 * No pattern gives an ERROR status, one that Logback takes prints Logback's text, and none shows a secret that Logback
 * would not. Where Logback refuses the pattern, only the secrets of the fields that it names may show.
 */
public final class PatternFuzzer {
    private static final Alphabet ALPHABET = Alphabet.of(
            "%msg¦%n¦%level¦%d¦%d{HH:mm¦%logger¦%thread¦%kvp¦%maskedKvp¦%X"
                    + "¦%mdc¦%marker¦%ex¦%xEx¦%rEx¦%nopex¦%caller¦%class¦%property¦%red(¦%highlight(¦%dye(¦%strip(¦%replace("
                    + "¦%prefix(¦%(¦%-9(¦%.3(¦%5.-7¦%.¦msg¦)¦)%¦){¦{¦}¦{}¦{2}¦{1..¦{'a', 'b'}¦{'secret', 'x'}¦{'('¦full¦short¦user¦:-¦bold¦UTC¦,¦'¦\\)¦\\%¦日");
    private static final List<String> STYLING_WORDS =
            List.of(("black red green yellow blue magenta cyan white gray boldRed"
                            + " boldGreen boldYellow boldBlue boldMagenta boldCyan boldWhite highlight dye strip")
                    .split(" ", -1));
    /** Words that count or read the clock, and so differ between two layouts. */
    private static final Pattern UNREPEATABLE = Pattern.compile("lsn|[lL]ocalSequenceNumber");
    /** Where a char is not a cell, or is a control character, the text differs by design. */
    private static final Pattern BEYOND_LOGBACK = Pattern.compile("[^ -~\n\t]|\\\\r");

    private static final LoggerContext CONTEXT = Logs.newContext();
    private static final Set<String> WORDS = words();
    private static final LoggingEvent EVENT = event();

    private static final LoggingEvent SECRETIVE = secretiveEvent();
    /** Each secret, and the words that show the field which holds it. Logback adds the trace to a pattern by itself. */
    private static final Map<String, Pattern> SECRETS = Map.of(
            "secretMessage", Pattern.compile("m"),
            "secretThread", Pattern.compile("t"),
            "secretMdc", Pattern.compile("X|mdc"),
            "secretValue", Pattern.compile("[kK]vp"),
            "secretTrace", Pattern.compile(""));

    private PatternFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Alphabet.check(ALPHABET.text(bytes), pattern -> {
            CONTEXT.getStatusManager().clear();
            String plain = ours(pattern, "never");
            assertEquals(List.of(), statuses(Status.ERROR));
            String warnings = statuses(Status.WARN).toString();
            assertFalse(plain.contains("Logdye could not write"), warnings);
            checkSecrets(pattern);
            if (UNREPEATABLE.matcher(pattern).find()
                    || BEYOND_LOGBACK.matcher(pattern).find()) {
                return;
            }
            assertEquals(plain, Dye.strip(ours(pattern, "256")));
            // Logback prints a word that is over a limit, and every value for a mask without keys. We give a marker.
            boolean refused = warnings.contains(" the limit of ") || warnings.contains(" needs the keys to mask");
            if (!pattern.isEmpty() && !refused) {
                compareWithLogback(pattern, plain, warnings);
            }
        });
    }

    private static void compareWithLogback(String pattern, String plain, String warnings) {
        PatternSyntax repair = new PatternSyntax(pattern, WORDS);
        String repaired = repair.repaired();
        assertEquals(pattern.replace("){}%", ")%"), repaired.replace("){}%", ")%"));
        Node tree = parse(repaired);
        if (tree != null) {
            assertFalse(!pattern.contains("\\") && takesWordAsText(tree), "no word is left as text");
        }
        Node unrepaired = parse(pattern);
        String expected = stock(unrepaired == null || takesWordAsText(unrepaired) ? repaired : pattern, EVENT);
        if (expected != null && !BEYOND_LOGBACK.matcher(expected).find()) {
            assertEquals(expected, plain, warnings);
        }
    }

    private static void checkSecrets(String pattern) {
        String ours = Encoders.text(Encoders.dye(CONTEXT, pattern, "never", encoder -> {}), SECRETIVE);
        String html = Encoders.text(Encoders.html(CONTEXT, pattern, encoder -> {}), SECRETIVE);
        String statuses = Logs.allStatuses(CONTEXT);
        String logbacks = stock(new PatternSyntax(pattern, WORDS).repaired(), SECRETIVE);
        SECRETS.forEach((secret, words) -> {
            boolean shown = logbacks != null
                    ? logbacks.contains(secret)
                    : words.matcher(pattern).find();
            assertTrue(shown || !(ours + html).contains(secret), () -> secret + " is in " + ours);
            assertFalse(statuses.contains(secret) && !pattern.contains(secret), statuses);
        });
    }

    private static String ours(String pattern, String color) {
        return Encoders.text(Encoders.dye(CONTEXT, pattern, color, encoder -> {}), EVENT);
    }

    /** Returns Logback's text without colours, or null if it objects to the pattern. */
    private static String stock(String pattern, LoggingEvent event) {
        CONTEXT.getStatusManager().clear();
        PatternLayout layout = new PatternLayout();
        layout.setContext(CONTEXT);
        layout.setPattern(pattern);
        STYLING_WORDS.forEach(
                word -> layout.getInstanceConverterMap().put(word, IdentityCompositeConverter<ILoggingEvent>::new));
        try {
            layout.start();
            String text = layout.doLayout(event);
            return statuses(Status.ERROR).isEmpty() && statuses(Status.WARN).isEmpty() ? text : null;
        } catch (RuntimeException objection) {
            return null;
        }
    }

    private static Node parse(String pattern) {
        try {
            Parser<ILoggingEvent> parser = new Parser<>(pattern);
            parser.setContext(CONTEXT);
            return parser.parse();
        } catch (ScanException | RuntimeException objection) {
            return null;
        }
    }

    private static boolean takesWordAsText(Node node) {
        if (node instanceof CompositeNode composite) {
            Node next = node.getNext();
            String text = next != null && next.getClass() == Node.class ? String.valueOf(next.getValue()) : "";
            String word = text.replaceFirst("(?s)^%[-.\\d]*+(\\(|\\p{javaJavaIdentifierPart}*).*", "$1");
            if ((text.startsWith("%") && (word.equals("(") || WORDS.contains(word)))
                    || takesWordAsText(composite.getChildNode())) {
                return true;
            }
        }
        return node != null && takesWordAsText(node.getNext());
    }

    private static List<String> statuses(int level) {
        return CONTEXT.getStatusManager().getCopyOfStatusList().stream()
                .filter(status -> status.getLevel() == level)
                .map(Status::getMessage)
                .toList();
    }

    @SuppressWarnings("unchecked") // The map is raw, so that it links against every Logback version.
    private static Set<String> words() {
        DyeLayout layout = new DyeLayout();
        layout.setContext(CONTEXT);
        return layout.getEffectiveConverterMap().keySet();
    }

    private static LoggingEvent secretiveEvent() {
        LoggingEvent event = Events.of(Level.WARN, "secretThread", "a.B", Map.of("user", "secretMdc"), "secretMessage");
        event.addKeyValuePair(new KeyValuePair("user", "secretValue"));
        event.setThrowableProxy(new ThrowableProxy(Events.thrownAt(new Error("secretTrace"))));
        return event;
    }

    private static LoggingEvent event() {
        LoggingEvent event =
                Events.of(Level.WARN, "main", "com.example.Orders", Map.of("user", "ada"), "paid {} in 3 ms", 42);
        event.addKeyValuePair(new KeyValuePair("user", "ada"));
        Throwable cause = Events.thrownAt(new IllegalStateException("late"), "shop.Bank.pay", "shop.Server.handle");
        event.setThrowableProxy(new ThrowableProxy(
                Events.thrownAt(new RuntimeException("failed", cause), "shop.Orders.place", "shop.Server.handle")));
        return event;
    }
}
