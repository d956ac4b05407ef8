package io.github.logdye.logback;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.pattern.MDCConverter;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The ways in which applications mask what they log, each as a converter or a layout. */
public final class MaskingWords {
    public static final String SECRET = "hunter2";

    static final Map<String, Class<?>> BY_WORD = Map.of(
            "redact", Redact.class,
            "walk", Walk.class,
            "upper", Upper.class,
            "selfMasking", SelfMasking.class,
            "maskedMsg", MaskedMessage.class,
            "maskedEx", MaskedTrace.class,
            "shortEx", ShortTrace.class,
            "quoting", Quoting.class);

    private MaskingWords() {}

    /** Returns the conversion rules for all of them. */
    static String rules() {
        return BY_WORD.entrySet().stream()
                .map(word -> Logs.word(word.getKey(), word.getValue()))
                .collect(Collectors.joining());
    }

    /** Returns a pattern of {@link RandomMasks} with the same fields, and no mask on them. */
    static String without(String pattern) {
        return pattern.replaceAll("%(replace|redact|walk|selfMasking)\\(", "%(")
                .replaceAll("%masked(Msg|Ex)", "%$1")
                .replace("%Msg", "%msg")
                .replace("%Ex", "%ex")
                .replace("%maskedKvp{user}", "%kvp");
    }

    /** Hands its children a cleaned event. */
    public static class Redact extends CompositeConverter<ILoggingEvent> {
        @Override
        public String convert(ILoggingEvent event) {
            Map<String, String> mdc = new HashMap<>(event.getMDCPropertyMap());
            mdc.replaceAll((key, value) -> "***");
            LoggingEvent cleaned = Events.of(
                    event.getLevel(),
                    "t",
                    "l",
                    mdc,
                    ((LoggingEvent) event).getFormattedMessage().replace(SECRET, "***"));
            return super.convert(cleaned);
        }

        @Override
        protected String transform(ILoggingEvent event, String in) {
            return in;
        }
    }

    /** Walks its children, and knows them by their classes. */
    public static class Walk extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            StringBuilder text = new StringBuilder();
            for (Converter<ILoggingEvent> child = getChildConverter(); child != null; child = child.getNext()) {
                text.append(
                        child instanceof MDCConverter || child instanceof MessageConverter
                                ? "***"
                                : child.convert(event));
            }
            return text.toString();
        }
    }

    public static class Upper extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return in.toUpperCase(Locale.ROOT);
        }
    }

    public static class SelfMasking extends ReplacingCompositeConverter<ILoggingEvent> {
        @Override
        public void start() {
            setOptionList(getFirstOption() == null ? List.of(SECRET, "***") : List.of(getFirstOption(), "#"));
            super.start();
        }
    }

    public static class MaskedMessage extends MessageConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(event).replace(SECRET, "***");
        }
    }

    public static class MaskedTrace extends ThrowableProxyConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(event).replace(SECRET, "***");
        }
    }

    /** Takes an option that Logback's own converter would refuse. */
    public static class ShortTrace extends ThrowableProxyConverter {
        @Override
        public void start() {
            setOptionList(List.of("none".equals(getFirstOption()) ? "0" : "full"));
            super.start();
        }
    }

    /** Fails with an exception that quotes the message. */
    public static class Quoting extends ClassicConverter {
        @Override
        public String convert(ILoggingEvent event) {
            throw new IllegalArgumentException("Cannot mask " + event.getFormattedMessage());
        }
    }

    public static class MaskingLayout extends PatternLayout {
        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replace(SECRET, "***");
        }

        @Override
        public String getFileHeader() {
            return getPattern().startsWith("#") ? "head" : null;
        }

        @Override
        public String getFileFooter() {
            return getPattern().startsWith("#") ? "foot" + CoreConstants.LINE_SEPARATOR : null;
        }
    }
}
