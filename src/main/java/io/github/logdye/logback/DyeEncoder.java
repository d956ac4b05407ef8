package io.github.logdye.logback;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.joran.spi.DefaultClass;
import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.logback.internal.output.Placement.Medium;
import io.github.logdye.logback.internal.output.StartedLayout;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of Logback's pattern encoder: the same text, styled on a terminal and plain in a file or a pipe.
 *
 * <pre>{@code
 * <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
 *   <encoder class="io.github.logdye.logback.DyeEncoder">
 *     <pattern>%d{HH:mm:ss} %-5level %logger{20} %msg %kvp%n</pattern>
 *     <theme>icons</theme>
 *   </encoder>
 * </appender>
 * }</pre>
 *
 * <p>Every setting is optional. They are read by {@link #start()}; a mistake in one is a WARN status, and logging goes on
 * with the default. In place of a pattern it takes {@linkplain #setLayout a layout} of any class.
 *
 * <p>Give each appender an encoder of its own. Once started, it is thread-safe, and a failure in {@link #encode} costs no event.
 */
public sealed class DyeEncoder extends PatternLayoutEncoder permits DyeHtmlEncoder {
    private final DyeLayout dyeLayout = new DyeLayout();
    private @Nullable Layout<ILoggingEvent> nested;
    private @Nullable ContextAware parent;
    private @Nullable Boolean immediateFlush;

    /** Creates an encoder with the built-in pattern and the default theme. */
    public DyeEncoder() {}

    /** Returns the pattern that was set, or else the built-in one. */
    @Override
    public String getPattern() {
        String pattern = super.getPattern();
        return pattern != null ? pattern : KnownPatterns.BUILT_IN;
    }

    /** Sets whether to colour: {@code auto} (the default), {@code always}, {@code never}, or a depth: {@code 16}, {@code 256}, {@code truecolor}. */
    public void setColor(String color) {
        dyeLayout.setColor(color);
    }

    /** Sets what is marked within messages: {@code default}, {@code none}, or a list of message roles and {@link Highlighter} classes. */
    public void setHighlight(String highlight) {
        dyeLayout.setHighlight(highlight);
    }

    /** Lists the packages whose stack frames stand out. By default the main class, and where a class was loaded from, tell. */
    public void setAppPackages(String appPackages) {
        dyeLayout.setAppPackages(appPackages);
    }

    /** Sets {@code full}, {@code compact} to fold each run of library frames into one line, or {@code auto} (the default), which folds on a fitted console only. */
    public void setStackTraces(String stackTraces) {
        dyeLayout.setStackTraces(stackTraces);
    }

    /** Sets what becomes of line ends within logged values: {@code keep} (the default with your own pattern), {@code indent} (with the built-in one) or {@code escape}. */
    public void setNewlines(String newlines) {
        dyeLayout.setNewlines(newlines);
    }

    /** Sets what becomes of control characters within logged values: {@code style} (the default) turns colour codes into styles and makes the rest visible, {@code show} makes all visible, and {@code raw} leaves all as logged. */
    public void setEscapes(String escapes) {
        dyeLayout.setEscapes(escapes);
    }

    /** Sets whether to lay lines out for the screen: {@code auto} (the default), {@code always}, {@code never}, or {@code columns} to put your own pattern's words into the columns. */
    public void setFit(String fit) {
        dyeLayout.setFit(fit);
    }

    /** Sets the width of fitted lines: {@code auto} (the default) for the terminal's, or a number of cells. */
    public void setWidth(String width) {
        dyeLayout.setWidth(width);
    }

    /** Says whether somebody is looking at a console: {@code auto} (the default), {@code true} though it writes to a pipe, or {@code false}. */
    public void setScreen(String screen) {
        dyeLayout.setScreen(screen);
    }

    /** Says what a screen shows with a message: {@code auto} (the default) for key-values and the request's tag, {@code all} for every MDC entry too, {@code none}, or MDC keys to add to {@code auto}. It is an adder, since Logback has its own {@code setContext}. */
    public void addContext(String shown) {
        dyeLayout.addContext(shown);
    }

    /** Lists the MDC keys that hold a request's id, in place of {@code traceId}, {@code requestId} and their usual spellings. */
    public void setRequestKeys(String requestKeys) {
        dyeLayout.setRequestKeys(requestKeys);
    }

    /** Sets whether a repeated stack trace on a screen points to the earlier one: {@code fold} (the default) or {@code keep}. */
    public void setRepeats(String repeats) {
        dyeLayout.setRepeats(repeats);
    }

    /** Names the theme: a built-in one, a {@code .properties} file or resource, or a {@code Supplier<Theme>} class. */
    public void setTheme(String theme) {
        dyeLayout.setTheme(theme);
    }

    /** Sets the theme from Java. It is no overload of {@link #setTheme}, since Logback would not know which to call. */
    public void useTheme(Theme theme) {
        dyeLayout.useTheme(theme);
    }

    /** Lays one role over the theme. */
    public void addStyle(StyleSetting style) {
        dyeLayout.addStyle(style);
    }

    /** Adds a regex or word to mark within messages. */
    public void addRule(RuleSetting rule) {
        dyeLayout.addRule(rule);
    }

    /** Adds your own source of ranges within messages. Many threads call it at once. */
    public void addHighlighter(Highlighter highlighter) {
        dyeLayout.addHighlighter(highlighter);
    }

    /**
     * Sets a layout whose text is written as it is, masks and all, and coloured by reading it. A plain
     * {@link PatternLayout} gives its pattern instead, with its own words and its post-compile processor.
     */
    @Override
    @DefaultClass(PatternLayout.class)
    public void setLayout(Layout<ILoggingEvent> layout) {
        nested = Objects.requireNonNull(layout, "layout");
    }

    /** Takes note of the appender. Logback calls it; Java code need not. */
    @Override
    public void setParent(ContextAware parent) {
        super.setParent(parent);
        this.parent = parent;
        dyeLayout.setParent(parent);
    }

    @Override
    public void setImmediateFlush(boolean immediateFlush) {
        super.setImmediateFlush(immediateFlush);
        this.immediateFlush = immediateFlush;
    }

    // The inherited start would compile the pattern with a stock layout, which does not know our words.
    @Override
    public void start() {
        if (getContext() != null) {
            dyeLayout.setContext(getContext());
        }
        if (nested != null) {
            takeNested(nested);
        }
        dyeLayout.wrap(nested);
        dyeLayout.setPattern(getPattern());
        dyeLayout.setOutputPatternAsHeader(outputPatternAsHeader);
        dyeLayout.placement().encodeAs(medium(), getCharset());
        dyeLayout.start();
        layout = dyeLayout;
        if (immediateFlush != null && parent instanceof OutputStreamAppender<?> appender) {
            appender.setImmediateFlush(immediateFlush);
        }
        started = true;
    }

    private void takeNested(Layout<ILoggingEvent> other) {
        if (super.getPattern() != null) {
            addWarn("Setting \"pattern\": It is ignored, since there is a layout. Remove one of the two.");
        }
        if (other instanceof PatternLayout stock && StockPatternLayout.copy(stock, dyeLayout)) {
            setPattern(Objects.requireNonNullElse(stock.getPattern(), ""));
            outputPatternAsHeader |= stock.isOutputPatternAsHeader();
            nested = null;
        } else if (!other.isStarted()) {
            if (other.getContext() == null) {
                other.setContext(getContext());
            }
            other.start();
        }
    }

    Medium medium() {
        return Medium.BYTES;
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        return running().toBytes(event);
    }

    // An appender does not start its encoder, and Java code often forgets to. That must not cost the events.
    final StartedLayout running() {
        StartedLayout running = dyeLayout.running();
        return running != null ? running : startLate();
    }

    private synchronized StartedLayout startLate() {
        if (dyeLayout.running() == null) {
            if (getContext() == null) {
                setContext(new LoggerContext());
            }
            start();
        }
        return Objects.requireNonNull(dyeLayout.running());
    }
}
