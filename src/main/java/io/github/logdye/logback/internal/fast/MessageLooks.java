package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.find.ArgumentPlaces;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.find.Tokens;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Highlights an ASCII message with no spans to sort or merge. A character is in at most one argument, one quoted text and
 * one other value, so its look is a small number, which changes at their edges and picks a style from a table.
 */
final class MessageLooks {
    // The bits of a look. The lowest five are the ordinal of the value's role, plus one.
    private static final int QUOTED = 32;
    private static final int ARGUMENT = 64;
    private static final int LOOKS = 128;

    /** The code from one look to another. Threads may race to make it; the final field keeps its bytes whole. */
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never changed.
    private record LookChange(byte[] code) {}

    private final MessageStyler styler;
    private final Printer printer;
    private final int shownRoles;
    private final Style[] styles = new Style[LOOKS];
    private final @Nullable LookChange[] changes = new LookChange[LOOKS * LOOKS];

    MessageLooks(MessageStyler styler, Style message, Printer printer) {
        this.styler = styler;
        this.printer = printer;
        int shown = 0;
        MessageRole[] roles = MessageRole.values();
        for (MessageRole role : roles) {
            shown |= role == MessageRole.ARGUMENT || styler.styleOf(role).isNone() ? 0 : role.bit();
        }
        shownRoles = shown;
        for (int look = 0; look < LOOKS; look++) {
            int value = look % QUOTED - 1;
            Style quoted = (look & QUOTED) != 0 ? styler.styleOf(MessageRole.QUOTED) : Style.NONE;
            Style ofValue = value >= 0 && value < roles.length ? styler.styleOf(roles[value]) : Style.NONE;
            Style argument = (look & ARGUMENT) != 0 ? styler.styleOf(MessageRole.ARGUMENT) : Style.NONE;
            styles[look] = argument.over(ofValue.over(quoted.over(message)));
        }
    }

    /** Tells whether no style depends on the text, or on whether an argument lies around a value or within it. */
    static boolean canServe(MessageStyler styler) {
        Style argument = styler.styleOf(MessageRole.ARGUMENT);
        return !Span.hasColour(argument)
                && Arrays.stream(MessageRole.values())
                        .map(styler::styleOf)
                        .noneMatch(style -> style.isHashed() || style.isReset() || style.link() != null);
    }

    boolean canServe(String message, byte[] utf8) {
        return utf8.length == message.length() && !styler.reportsFailure(message);
    }

    void appendTo(LineBytes line, String message, byte[] ascii, ILoggingEvent event) {
        // For each place the bits of the look that flip there, and a set of the places where any do.
        byte[] flips = new byte[ascii.length + 1];
        long[] edges = new long[ascii.length / Long.SIZE + 1];
        Object[] arguments = event.getArgumentArray();
        if (arguments != null && styler.marksArguments()) {
            ArgumentPlaces places = ArgumentPlaces.of(event.getMessage(), arguments, message);
            for (int i = 0; i < places.count(); i++) {
                if (places.end(i) - places.start(i) <= MessageStyler.LONGEST_ARGUMENT && places.start(i) >= 0) {
                    flip(places.start(i), places.end(i), ARGUMENT, flips, edges);
                }
            }
        }
        Tokens tokens = TokenScanner.scanAscii(message, shownRoles);
        for (int i = 0; i < tokens.count(); i++) {
            MessageRole role = tokens.role(i);
            int look = role == MessageRole.QUOTED ? QUOTED : role.ordinal() + 1;
            flip(tokens.start(i), tokens.end(i), look, flips, edges);
        }
        print(line, ascii, flips, edges);
    }

    private static void flip(int start, int end, int look, byte[] flips, long[] edges) {
        flips[start] ^= (byte) look;
        flips[end] ^= (byte) look;
        edges[start / Long.SIZE] |= 1L << start;
        edges[end / Long.SIZE] |= 1L << end;
    }

    private void print(LineBytes line, byte[] ascii, byte[] flips, long[] edges) {
        int look = flips[0];
        line.restyle(styles[look]);
        int printed = 0;
        for (int word = 0; word < edges.length; word++) {
            for (long left = edges[word]; left != 0; left &= left - 1) {
                int edge = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                if (edge > 0 && edge < ascii.length) {
                    byte[] code = between(look, look ^ flips[edge]);
                    line.append(ascii, printed, edge);
                    line.append(code, 0, code.length);
                    look ^= flips[edge];
                    printed = edge;
                }
            }
        }
        line.append(ascii, printed, ascii.length);
        line.leaveOpen(styles[look]);
    }

    private byte[] between(int from, int to) {
        LookChange change = changes[from * LOOKS + to];
        if (change == null) {
            change = new LookChange(Utf8.of(printer.change(styles[from], styles[to])));
            changes[from * LOOKS + to] = change;
        }
        return change.code;
    }
}
