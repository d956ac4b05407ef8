package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.RequestKeys;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.screen.TrafficSettings.ContextMode;
import io.github.logdye.logback.internal.pattern.FieldCompiler;
import io.github.logdye.logback.internal.pattern.PairWriter;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** Reads what surrounds an event's message: its request's id, its key-values, and its MDC entries. Thread-safe. */
final class ContextReader {
    private final List<Detail> details = new ArrayList<>();
    private final ScreenRules rules;
    private final TrafficSettings settings;
    private final boolean addsKeyValues;
    private final PairWriter pairs;

    ContextReader(List<List<Word>> runs, ScreenRules rules, FieldCompiler styled, FieldCompiler bare, Theme theme) {
        pairs = styled.pairs();
        this.rules = rules;
        settings = rules.traffic();
        boolean hasKeyValues = false;
        for (List<Word> run : runs) {
            details.add(new Detail(run, styled, bare, theme));
            hasKeyValues |= Word.anyIs(run, WordKind.KEY_VALUES, WordKind.MASKED_KEY_VALUES);
        }
        addsKeyValues = rules.addsFields() && !hasKeyValues;
    }

    /** Returns the entry that holds the request's id, or null. */
    @Nullable
    ContextEntry request(ILoggingEvent event) {
        Map<String, String> mdc = rules.showsTags() || rules.dropsContext() ? event.getMDCPropertyMap() : null;
        if (mdc == null || mdc.isEmpty()) {
            return null;
        }
        Map.Entry<String, String> best = settings.requestKeys()
                .firstOf(
                        mdc.entrySet(),
                        Map.Entry::getKey,
                        entry -> entry.getValue() != null
                                && RequestKeys.isId(entry.getValue())
                                && (isWritten(entry.getKey(), null)
                                        || (rules.addsFieldsOf(event) && isNoSecret(entry))));
        return best == null ? null : ContextEntry.text(best.getKey(), best.getValue());
    }

    /** Adds all that follows the message. The words that only spell the request's id are left out. */
    void addTo(List<ContextEntry> context, @Nullable ContextEntry request, ILoggingEvent event) {
        for (Detail detail : details) {
            if (detail.isKeyValues()) {
                addKeyValues(context, event, Mask.NONE);
            } else if (request == null || !detail.onlyIdentifies(request.key())) {
                detail.addTo(context, event);
            }
        }
        // What the pattern lacks is masked as the key "secrets" would mask it.
        if (addsKeyValues && event.getKeyValuePairs() != null && rules.addsFieldsOf(event)) {
            addKeyValues(context, event, Mask.SECRETS);
        }
        boolean wantsMdc =
                settings.context() == ContextMode.ALL || !settings.mdcKeys().isEmpty();
        if (wantsMdc && rules.addsFields() && event.getMDCPropertyMap() != null) {
            addMdc(context, request, event.getMDCPropertyMap());
        }
    }

    private void addKeyValues(List<ContextEntry> context, ILoggingEvent event, Mask mask) {
        List<KeyValuePair> list = rules.dropsContext() ? null : event.getKeyValuePairs();
        for (int i = 0; list != null && i < list.size(); i++) {
            KeyValuePair pair = list.get(i);
            String key = String.valueOf(pair == null ? null : pair.key);
            context.add(masked(key, pairs.withoutLook(key, pair == null ? null : pair.value), mask));
        }
    }

    private void addMdc(List<ContextEntry> context, @Nullable ContextEntry request, Map<String, String> mdc) {
        Map<String, ContextEntry> sorted = new TreeMap<>();
        for (Map.Entry<String, String> entry : mdc.entrySet()) {
            String key = String.valueOf(entry.getKey());
            if (isWanted(key) && !isWritten(key, request)) {
                sorted.put(key, masked(key, StyledText.of(String.valueOf(entry.getValue())), Mask.SECRETS));
            }
        }
        context.addAll(sorted.values());
    }

    private static ContextEntry masked(String key, StyledText value, Mask mask) {
        return new ContextEntry(ContextEntry.Form.TEXT, key, mask.isEmpty() ? value : mask.applyToValue(key, value));
    }

    private static boolean isNoSecret(Map.Entry<String, String> entry) {
        return !Mask.SECRETS.isSecretName(entry.getKey())
                && Mask.SECRETS.find(entry.getValue()).isEmpty();
    }

    private boolean isWanted(String key) {
        return settings.context() == ContextMode.ALL
                || settings.mdcKeys().stream().anyMatch(key::equalsIgnoreCase);
    }

    private boolean isWritten(String key, @Nullable ContextEntry request) {
        for (Detail detail : details) {
            if (detail.shows(key) && (request == null || !detail.onlyIdentifies(request.key()))) {
                return true;
            }
        }
        return false;
    }
}
