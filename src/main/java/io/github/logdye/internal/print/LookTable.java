package io.github.logdye.internal.print;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The style of each look, and the codes from any to any other, for the printers of one output. Thread-safe. */
public final class LookTable {
    public static final int SIZE = 128;

    /** Many looks share a style. This holds each once, and the index of a look is its place here. */
    private final long[] styles;

    private final byte[] indexes = new byte[SIZE];

    /** Filled as they are needed. They are immutable, so a thread that misses another's only makes it again. */
    private final @Nullable Snippet[] changes;

    /** Takes the bits of each look's style. */
    public LookTable(long[] styleOfLook) {
        long[] distinct = new long[SIZE];
        int count = 0;
        for (int look = 0; look < SIZE; look++) {
            int index = 0;
            while (index < count && distinct[index] != styleOfLook[look]) {
                index++;
            }
            distinct[index] = styleOfLook[look];
            indexes[look] = (byte) index;
            count = Math.max(count, index + 1);
        }
        styles = Arrays.copyOf(distinct, count);
        changes = new Snippet[count * count];
    }

    int indexOf(int look) {
        return indexes[look];
    }

    long style(int index) {
        return styles[index];
    }

    Snippet change(int from, int to, PrinterCodes codes) {
        Snippet change = changes[from * styles.length + to];
        if (change == null) {
            change = codes.between(styles[from], styles[to]);
            changes[from * styles.length + to] = change;
        }
        return change;
    }
}
