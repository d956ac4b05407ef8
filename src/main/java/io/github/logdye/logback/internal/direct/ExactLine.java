package io.github.logdye.logback.internal.direct;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.StencilledTime;
import io.github.logdye.print.internal.bytes.CleanUtf8;
import io.github.logdye.print.internal.bytes.Printed;
import io.github.logdye.print.internal.bytes.Stencil;
import io.github.logdye.text.internal.Latin1;
import org.jspecify.annotations.Nullable;

/**
 * The quickest way to a line's UTF-8, for one that is only a time, kept names and clean text with no style. Its length is known
 * ahead, so its pieces are copied once, into the array that is returned, and no buffer is borrowed. Immutable.
 */
final class ExactLine {
    private final Step[] steps;
    private final boolean lineFeedsStay;

    private ExactLine(Step[] steps, boolean lineFeedsStay) {
        this.steps = steps;
        this.lineFeedsStay = lineFeedsStay;
    }

    /** Returns null if no event could be written so. */
    static @Nullable ExactLine of(Step[] steps, boolean lineFeedsStay) {
        int times = 0;
        for (Step step : steps) {
            Shortcut shortcut = step.shortcut();
            if (!step.standsApart() && (shortcut == null || !shortcut.givesBareText())) {
                return null;
            }
            times += step.time() != null ? 1 : 0;
        }
        return times <= 1 ? new ExactLine(steps, lineFeedsStay) : null;
    }

    /** Returns null for an event that is not of that kind, and may throw what a custom event's getter throws. */
    byte @Nullable [] bytesOf(ILoggingEvent event) {
        Object[] pieces = new Object[steps.length];
        int length = 0;
        int millis = 0;
        for (int i = 0; i < pieces.length; i++) {
            CachedField name = steps[i].name();
            StencilledTime time = steps[i].time();
            Shortcut shortcut = steps[i].shortcut();
            if (name != null) {
                Printed kept = name.keptFor(event);
                if (kept == null) {
                    return null;
                }
                pieces[i] = kept;
                length += kept.length();
            } else if (time != null) {
                StencilledTime.Period period = time.lastPeriod();
                Stencil stencil = period.stencil();
                if (stencil == null || !period.holds(event.getTimeStamp())) {
                    return null;
                }
                pieces[i] = stencil;
                length += stencil.length();
                millis = (int) (event.getTimeStamp() - period.start());
            } else {
                String text = shortcut == null ? null : shortcut.bareText(event);
                if (text == null || text.length() > Latin1.LONGEST_WORTH_TRYING) {
                    return null;
                }
                if (Latin1.holds(text)) {
                    pieces[i] = text;
                    length += text.length();
                } else {
                    byte[] utf8 = CleanUtf8.of(text, lineFeedsStay);
                    if (utf8 == null) {
                        return null;
                    }
                    pieces[i] = utf8;
                    length += utf8.length;
                }
            }
        }
        return joined(pieces, length, millis);
    }

    /** Takes each string for ASCII, and starts again with its UTF-8 if it is not. */
    private byte @Nullable [] joined(Object[] pieces, int length, int millis) {
        byte[] line = new byte[length];
        int at = 0;
        for (int i = 0; i < pieces.length; i++) {
            Object piece = pieces[i];
            if (piece instanceof String text) {
                if (!Latin1.copiesPrintableAscii(text, line, at)) {
                    byte[] utf8 = CleanUtf8.of(text, lineFeedsStay);
                    if (utf8 == null) {
                        return null;
                    }
                    pieces[i] = utf8;
                    return joined(pieces, length - text.length() + utf8.length, millis);
                }
                at += text.length();
            } else if (piece instanceof Printed printed) {
                at = printed.copyTo(line, at);
            } else if (piece instanceof byte[] utf8) {
                System.arraycopy(utf8, 0, line, at, utf8.length);
                at += utf8.length;
            } else if (piece instanceof Stencil stencil) {
                // Filling may write one byte past the stencil.
                if (at + stencil.length() == length) {
                    return null;
                }
                at = stencil.copyTo(line, at, millis);
            }
        }
        return line;
    }
}
