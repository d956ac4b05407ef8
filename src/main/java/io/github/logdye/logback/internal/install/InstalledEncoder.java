package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.layout.TTLLLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import ch.qos.logback.core.pattern.PatternLayoutEncoderBase;
import io.github.logdye.internal.terminal.TestCapture;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Warnings;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one encoder that Logdye puts on an appender in place of another. For each event it decides between our text and
 * Logback's. It is a {@code PatternLayoutEncoder}, and passes on what code sets, so that a mask which code adds later
 * still holds. Thread-safe.
 */
final class InstalledEncoder extends PatternLayoutEncoder {
    /** Who made the appender. */
    enum Maker {
        APPLICATION,
        /** Logback, for want of a configuration. A person gets our pattern there. */
        LOGBACK,
        /** A framework that Logdye serves, or Logdye itself. It gets our text even in a pipe. */
        FRAMEWORK
    }

    /** Writes what {@link TTLLLayout} does. */
    private static final String TTLL_PATTERN = "%d{HH:mm:ss.SSS} [%thread] %level %logger -%kvp- %msg%n";

    private final OutputStreamAppender<ILoggingEvent> appender;
    private final Maker maker;
    private final @Nullable GivenSettings given;
    private final Downstream downstream;
    private @Nullable String frameworksPattern;

    /** Writes Logback's text: the encoder that was there, or one around our layout. */
    private volatile Encoder<ILoggingEvent> logbacks;

    private volatile @Nullable InstalledLayout ours;
    private volatile boolean wantsStyles;
    private volatile boolean decided;

    /** Takes an appender that has started. Nothing is decided before {@link #update} or the first event. */
    InstalledEncoder(OutputStreamAppender<ILoggingEvent> appender, Maker maker, @Nullable GivenSettings given) {
        this.appender = appender;
        this.maker = maker;
        this.given = given;
        logbacks = appender.getEncoder();
        downstream = new Downstream(appender, this);
        context = appender.getContext();
        started = true;
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        if (!decided) {
            decideOnce();
        }
        InstalledLayout styled = wantsStyles ? ours : null;
        // A test expects Logback's default text, which our pattern is not.
        return styled != null && !(maker == Maker.LOGBACK && TestCapture.isActive()) && downstream.allowsStyles()
                ? styled.running().toBytes(event)
                : logbacks.encode(event);
    }

    private synchronized void decideOnce() {
        if (!decided) {
            update();
        }
    }

    /** Decides by the shared settings as they are now. Returns false if this encoder has nothing to add. */
    synchronized boolean update() {
        try {
            AppenderNeeds needs = new AppenderNeeds(appender, logbacks, maker == Maker.FRAMEWORK);
            downstream.setOptedIn(needs.demandsColor());
            boolean styles = needs.styles() && downstream.allowsAppender();
            String pattern = maker == Maker.FRAMEWORK && given == null ? needs.frameworksPattern() : null;
            InstalledLayout known = ours;
            if (known == null && (styles || needs.masks())) {
                ours = layoutFor(needs, styles, pattern);
            } else if (known != null && pattern != null && !pattern.equals(frameworksPattern)) {
                known.setPattern(pattern);
                known.start();
            }
            frameworksPattern = pattern;
            InstalledLayout current = ours;
            wantsStyles = styles && current != null;
            if (styles && current != null) {
                current.running().appenderStarts();
            } else if (!decided) {
                needs.reportUnstyled(current != null);
            }
        } catch (RuntimeException | LinkageError e) {
            new Warnings(appender)
                    .accept("The appender \"" + appender.getName() + "\" keeps its text, since Logdye failed with "
                            + e);
        } finally {
            decided = true;
        }
        return ours != null;
    }

    /** Masks and affixes need the pattern's fields, so the finished text is only the second choice. */
    private @Nullable InstalledLayout layoutFor(AppenderNeeds needs, boolean styles, @Nullable String givenPattern) {
        InstalledLayout made = new InstalledLayout(appender, given, downstream);
        Layout<ILoggingEvent> stock = hasStockClass(logbacks) ? getLayout() : null;
        String stockPattern = stock == null ? null : copy(stock, made, needs);
        if (stock == null || stockPattern == null) {
            needs.reportMasksOutOfReach(stock instanceof PatternLayout closed && StockPatternLayout.isStock(closed));
            return styles ? made.startOver(new EncoderText(logbacks)) : null;
        }
        made.setPattern(givenPattern != null ? givenPattern : stockPattern);
        // An empty pattern is how applications silence a console, as those that speak a protocol on stdout must.
        if (made.getPattern().isBlank()) {
            return null;
        }
        made.startBeside(givenPattern == null && stock.isStarted() ? stock : null, getCharset());
        logbacks = around(made, getCharset());
        return made;
    }

    /** Gives our layout the words of Logback's. Returns the pattern, or null if more than that makes the text. */
    private @Nullable String copy(Layout<ILoggingEvent> stock, InstalledLayout made, AppenderNeeds needs) {
        if (stock.getClass() == TTLLLayout.class) {
            return maker == Maker.LOGBACK && needs.isForPerson() ? KnownPatterns.BUILT_IN : TTLL_PATTERN;
        }
        // On the module path a layout cannot be taken apart, but one that a framework has just made has only its
        // pattern.
        boolean isFresh = maker == Maker.FRAMEWORK && !decided;
        return stock instanceof PatternLayout patterned && (made.takeWordsOf(patterned) || isFresh)
                ? Objects.requireNonNullElse(patterned.getPattern(), "")
                : null;
    }

    static Encoder<ILoggingEvent> around(Layout<ILoggingEvent> layout, @Nullable Charset charset) {
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(layout.getContext());
        encoder.setCharset(charset);
        encoder.setLayout(layout);
        return encoder;
    }

    /** A subclass may mask, and the application's code may cast to it. */
    static boolean hasStockClass(Encoder<ILoggingEvent> encoder) {
        return encoder.getClass() == PatternLayoutEncoder.class || encoder.getClass() == LayoutWrappingEncoder.class;
    }

    @Override
    public @Nullable Layout<ILoggingEvent> getLayout() {
        return logbacks instanceof LayoutWrappingEncoder<ILoggingEvent> wrapping ? wrapping.getLayout() : null;
    }

    /** The new layout's text is written as it is. */
    @Override
    public synchronized void setLayout(Layout<ILoggingEvent> replacement) {
        wrapping().setLayout(replacement);
        decided = true;
        ours = null;
    }

    @Override
    public @Nullable String getPattern() {
        return getLayout() instanceof PatternLayoutBase<?> patterned ? patterned.getPattern() : null;
    }

    @Override
    public void setPattern(String pattern) {
        if (logbacks instanceof PatternLayoutEncoderBase<?> patterned) {
            patterned.setPattern(pattern);
        } else if (getLayout() instanceof PatternLayoutBase<?> patterned) {
            patterned.setPattern(pattern);
        }
    }

    @Override
    public @Nullable Charset getCharset() {
        return logbacks instanceof LayoutWrappingEncoder<?> wrapping ? wrapping.getCharset() : null;
    }

    @Override
    public void setCharset(Charset charset) {
        wrapping().setCharset(charset);
        InstalledLayout known = ours;
        if (known != null) {
            known.encodeAs(charset);
        }
    }

    private LayoutWrappingEncoder<ILoggingEvent> wrapping() {
        if (logbacks instanceof LayoutWrappingEncoder<ILoggingEvent> wrapping) {
            return wrapping;
        }
        throw new UnsupportedOperationException(logbacks.getClass().getName() + " has no layout and no charset");
    }

    @Override
    public byte @Nullable [] headerBytes() {
        downstream.noteHeader();
        // A console that starts again may have another target.
        decided &= ours == null || !(appender instanceof ConsoleAppender);
        return logbacks.headerBytes();
    }

    @Override
    public byte @Nullable [] footerBytes() {
        downstream.noteFooter();
        return logbacks.footerBytes();
    }

    @Override
    public void start() {
        if (getLayout() instanceof InstalledLayout installed) {
            installed.start();
        }
        logbacks.start();
        started = true;
    }

    @Override
    public void stop() {
        logbacks.stop();
        started = false;
    }
}
