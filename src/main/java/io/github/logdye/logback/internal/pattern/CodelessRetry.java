package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.logback.internal.settings.Failures;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a user's composite a second look at its result, if a colour code may have kept its mask from matching. The
 * result changes only if the composite then takes text away, and only because the codes are gone.
 */
record CodelessRetry(Word word, Method transform) {

    /** Returns one for each composite of the user's in a word, the innermost first. */
    static List<CodelessRetry> within(Word word) {
        List<CodelessRetry> retries = new ArrayList<>();
        for (Word child : word.children()) {
            retries.addAll(within(child));
        }
        if (word.kind() != WordKind.OTHER
                || !(word.converter() instanceof CompositeConverter)
                || word.converter() instanceof ReplaceConverter
                || word.isLogbacks()) {
            return retries;
        }
        // The method is protected. Where a module closes it, the composite hides what it does under Logback.
        for (Class<?> type = word.converter().getClass(); type != null; type = type.getSuperclass()) {
            try {
                Method transform = type.getDeclaredMethod("transform", Object.class, String.class);
                if (transform.trySetAccessible()) {
                    retries.add(new CodelessRetry(word, transform));
                }
                break;
            } catch (NoSuchMethodException | LinkageError inherited) {
                // The superclass is next.
            }
        }
        return retries;
    }

    String apply(String result, ILoggingEvent event, Failures failures) {
        String codeless = Escapes.withoutStyling(result);
        if (codeless.equals(result)) {
            return result;
        }
        String retried = transform(codeless, event, failures);
        boolean codesMattered = !retried.contains(codeless)
                && !Escapes.withoutStyling(retried).equals(Escapes.withoutStyling(transform(result, event, failures)));
        return codesMattered ? retried : result;
    }

    private String transform(String in, ILoggingEvent event, Failures failures) {
        Object out = UserCode.<Object>call(
                word.converter(), word.culprit(), failures, () -> transform.invoke(word.converter(), event, in));
        return out == null ? in : out.toString();
    }
}
