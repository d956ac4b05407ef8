package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pairs.KeyValuesField;
import io.github.logdye.logback.internal.pairs.MdcField;
import io.github.logdye.logback.internal.pairs.PairWriter;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** {@code %kvp} and {@code %mdc}, where each key has come before and each value is clean text in one fixed style. */
final class PairsShortcut extends Shortcut {
    private final PairWriter pairs;
    private final boolean ofMdc;

    private PairsShortcut(PairWriter pairs, boolean ofMdc) {
        this.pairs = pairs;
        this.ofMdc = ofMdc;
    }

    /** Returns null for any other field, and for one that masks. */
    static @Nullable Shortcut of(Field field) {
        if (field instanceof KeyValuesField keyValues && !keyValues.masks()) {
            return new PairsShortcut(keyValues.writer(), false);
        }
        return field instanceof MdcField mdc ? new PairsShortcut(mdc.writer(), true) : null;
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        BytePrinter printer = text.printer();
        boolean printed = false;
        printer.mark();
        try {
            printed = ofMdc
                    ? printMdc(event.getMDCPropertyMap(), printer)
                    : printKeyValues(event.getKeyValuePairs(), printer);
            return printed;
        } finally {
            if (!printed) {
                printer.backToMark();
            }
        }
    }

    @Override
    boolean givesBareText() {
        // Many patterns have %kvp, and most of their events no pair. One that has %mdc mostly has entries.
        return !ofMdc;
    }

    @Override
    @Nullable
    String bareText(ILoggingEvent event) {
        List<KeyValuePair> list = event.getKeyValuePairs();
        return !ofMdc && (list == null || list.isEmpty()) ? "" : null;
    }

    private boolean printMdc(@Nullable Map<String, String> mdc, BytePrinter printer) {
        if (mdc == null || mdc.isEmpty()) {
            return true;
        }
        boolean first = true;
        for (Map.Entry<String, String> entry : mdc.entrySet()) {
            if (!printPair(first, entry.getKey(), entry.getValue(), printer)) {
                return false;
            }
            first = false;
        }
        return true;
    }

    private boolean printKeyValues(@Nullable List<KeyValuePair> list, BytePrinter printer) {
        if (list == null || list.isEmpty()) {
            return true;
        }
        for (int i = 0; i < list.size(); i++) {
            KeyValuePair pair = list.get(i);
            if (pair == null || !printPair(i == 0, pair.key, pair.value, printer)) {
                return false;
            }
        }
        return printStyled(pairs.quote(), pairs.punctuation(), printer);
    }

    private boolean printPair(boolean first, @Nullable String key, @Nullable Object value, BytePrinter printer) {
        String name = String.valueOf(key);
        Printed before = pairs.keptBefore(first, name);
        if (before == null || !PairWriter.isPlainValue(value)) {
            return false;
        }
        printer.print(before);
        return printStyled(String.valueOf(value), pairs.lookOfValue(name).bare(), printer);
    }

    private static boolean printStyled(String text, @Nullable Style style, BytePrinter printer) {
        return style != null
                && style.link() == null
                && !style.isHashed()
                && printer.printIfClean(text, PackedStyles.bitsOf(style), false);
    }
}
