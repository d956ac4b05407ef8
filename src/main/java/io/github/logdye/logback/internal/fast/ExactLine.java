package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.print.CleanUtf8;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.print.Stencil;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.StencilledTime;
import org.jspecify.annotations.Nullable;

/**
 * The quickest way to a line's UTF-8, for one that is only a time, kept names and clean text with no style. Its length is known
 * ahead, so its pieces are copied straight into the array that is returned, and no buffer is borrowed. Immutable.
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
        // The time's piece stays null.
        byte[] @Nullable [] pieces = new byte[steps.length][];
        int length = 0;
        Stencil stencil = null;
        int millis = 0;
        for (int i = 0; i < pieces.length; i++) {
            StencilledTime time = steps[i].time();
            if (time == null) {
                byte[] piece = pieceOf(steps[i], event);
                if (piece == null) {
                    return null;
                }
                pieces[i] = piece;
                length += piece.length;
            } else {
                StencilledTime.Period period = time.lastPeriod();
                long stamp = event.getTimeStamp();
                stencil = period.stencil();
                if (stencil == null || !period.holds(stamp)) {
                    return null;
                }
                length += stencil.length();
                millis = (int) (stamp - period.start());
            }
        }
        return joined(pieces, length, stencil, millis);
    }

    private byte @Nullable [] pieceOf(Step step, ILoggingEvent event) {
        CachedField name = step.name();
        if (name != null) {
            Printed kept = name.keptFor(event);
            return kept == null ? null : kept.bytes();
        }
        Shortcut shortcut = step.shortcut();
        String text = shortcut == null ? null : shortcut.bareText(event);
        return text == null ? null : CleanUtf8.of(text, lineFeedsStay);
    }

    private static byte @Nullable [] joined(
            byte[] @Nullable [] pieces, int length, @Nullable Stencil time, int millis) {
        byte[] line = new byte[length];
        int at = 0;
        for (byte[] piece : pieces) {
            if (piece != null) {
                System.arraycopy(piece, 0, line, at, piece.length);
                at += piece.length;
            } else if (time != null && at + time.length() < length) {
                at = time.copyTo(line, at, millis);
            } else {
                // Filling may write one byte past the stencil, so it cannot end the line.
                return null;
            }
        }
        return line;
    }
}
