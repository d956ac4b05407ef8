package io.github.logdye.cli.read;

import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.TextEvent;

/** Takes what is read from an input, in the order in which the events started. */
public interface EntryReceiver {
    void entry(LogEntry entry);

    /** Takes more of the last entry's last line, which was too long to be read at once. It is not cleaned. */
    void restOfLine(String text);

    /** Tells whether an event's lines so far would not be shown, though they might be with those still to come. */
    boolean waitsForMore(TextEvent soFar);

    /** Tells whether a line of one program may be moved up past those of others, to keep its event in one piece. */
    boolean wantsWholeEvents();

    /** Tells whether JSON with a level of its own, such as AUDIT, is wanted as an event and not as text. */
    boolean takesUnknownLevels();

    /** Called before each wait for input. */
    void flush();
}
