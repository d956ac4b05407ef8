package io.github.logdye.logback;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.logback.internal.output.Placement;
import io.github.logdye.logback.internal.output.StartedLayout;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.logback.internal.settings.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PatternLayout} whose fields, messages and stack traces are styled on a terminal and plain elsewhere. Use it
 * where Logback asks for a layout; where it takes an encoder, {@link DyeEncoder} is shorter to write and faster.
 *
 * <p>Settings are read by {@link #start()}. A mistake in one is a WARN status, and logging goes on with the default.
 * Once started, the layout is thread-safe.
 */
public final class DyeLayout extends PatternLayout {
    private final GivenSettings given = new GivenSettings();
    // These beans may change until start.
    private final List<StyleSetting> styles = new ArrayList<>();
    private final List<RuleSetting> rules = new ArrayList<>();
    private final Placement placement = new Placement();
    // It outlasts a restart, so that it does not bring the old warnings again.
    private final Warnings warnings = new Warnings(this);
    private @Nullable Layout<ILoggingEvent> wrapped;
    private volatile @Nullable StartedLayout running;

    /** Creates a layout with the built-in pattern and the default theme. */
    public DyeLayout() {
        setPattern(KnownPatterns.BUILT_IN);
    }

    /** Sets whether to colour: {@code auto} (the default), {@code always}, {@code never}, or a depth: {@code 16}, {@code 256}, {@code truecolor}. */
    public void setColor(String color) {
        given.set(Setting.COLOR, color);
    }

    /** Sets what is marked within messages: {@code default}, {@code none}, or a list of message roles and {@link Highlighter} classes. */
    public void setHighlight(String highlight) {
        given.set(Setting.HIGHLIGHT, highlight);
    }

    /** Lists the packages whose stack frames stand out. By default the main class, and where a class was loaded from, tell. */
    public void setAppPackages(String appPackages) {
        given.set(Setting.APP_PACKAGES, appPackages);
    }

    /** Sets {@code full}, {@code compact} to fold each run of library frames into one line, or {@code auto} (the default), which folds on a fitted console only. */
    public void setStackTraces(String stackTraces) {
        given.set(Setting.STACK_TRACES, stackTraces);
    }

    /** Sets what becomes of line ends within logged values: {@code keep} (the default with your own pattern), {@code indent} (with the built-in one) or {@code escape}. */
    public void setNewlines(String newlines) {
        given.set(Setting.NEWLINES, newlines);
    }

    /** Sets what becomes of control characters within logged values: {@code style} (the default) turns colour codes into styles and makes the rest visible, {@code show} makes all visible, and {@code raw} leaves all as logged. */
    public void setEscapes(String escapes) {
        given.set(Setting.ESCAPES, escapes);
    }

    /** Sets whether to lay lines out for the screen: {@code auto} (the default), {@code always}, {@code never}, or {@code columns} to put your own pattern's words into the columns. */
    public void setFit(String fit) {
        given.set(Setting.FIT, fit);
    }

    /** Sets the width of fitted lines: {@code auto} (the default) for the terminal's, or a number of cells. */
    public void setWidth(String width) {
        given.set(Setting.WIDTH, width);
    }

    /** Says whether somebody is looking at a console: {@code auto} (the default), {@code true} though it writes to a pipe, or {@code false}. */
    public void setScreen(String screen) {
        given.set(Setting.SCREEN, screen);
    }

    /** Says what a screen shows with a message: {@code auto} (the default) for key-values and the request's tag, {@code all} for every MDC entry too, {@code none}, or MDC keys to add to {@code auto}. It is an adder, since Logback has its own {@code setContext}. */
    public void addContext(String shown) {
        String earlier = given.text(Setting.CONTEXT);
        given.set(Setting.CONTEXT, earlier == null ? shown : earlier + "," + shown);
    }

    /** Lists the MDC keys that hold a request's id, in place of {@code traceId}, {@code requestId} and their usual spellings. */
    public void setRequestKeys(String requestKeys) {
        given.set(Setting.REQUEST_KEYS, requestKeys);
    }

    /** Sets whether a repeated stack trace on a screen points to the earlier one: {@code fold} (the default) or {@code keep}. */
    public void setRepeats(String repeats) {
        given.set(Setting.REPEATS, repeats);
    }

    /** Names the theme: a built-in one, a {@code .properties} file or resource, or a {@code Supplier<Theme>} class. */
    public void setTheme(String theme) {
        given.set(Setting.THEME, theme);
    }

    /** Sets the theme from Java. It is no overload of {@link #setTheme}, since Logback would not know which to call. */
    public void useTheme(Theme theme) {
        given.useTheme(Objects.requireNonNull(theme, "theme"));
    }

    /** Lays one role over the theme. */
    public void addStyle(StyleSetting style) {
        styles.add(Objects.requireNonNull(style, "style"));
    }

    /** Adds a regex or word to mark within messages. */
    public void addRule(RuleSetting rule) {
        rules.add(Objects.requireNonNull(rule, "rule"));
    }

    /** Adds your own source of ranges within messages. Many threads call it at once. */
    public void addHighlighter(Highlighter highlighter) {
        given.add(Objects.requireNonNull(highlighter, "highlighter"));
    }

    /** Takes note of the component that holds this layout. Logback calls it; Java code need not. */
    public void setParent(ContextAware parent) {
        placement.setParent(parent);
    }

    @Override
    public void start() {
        if (getContext() == null) {
            throw new IllegalStateException("Logdye needs a context: call setContext(loggerContext) before start()");
        }
        GivenSettings beans = new GivenSettings();
        for (StyleSetting style : styles) {
            String name = Objects.requireNonNullElse(style.getName(), "");
            beans.add(new GivenSettings.GivenStyle(name, style.getDye(), style.getPrefix(), style.getSuffix()));
        }
        for (RuleSetting rule : rules) {
            beans.add(new GivenSettings.GivenRule(rule.getMatch(), rule.getWord(), rule.getDye()));
        }

        running = new StartedLayout(this, postCompileProcessor, wrapped, beans.over(given), placement, warnings);
        started = true;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        // It works on after stop(), for an event that was on its way.
        StartedLayout layout = running;
        return layout == null ? "" : layout.toText(event);
    }

    @Override
    public @Nullable String getFileHeader() {
        StartedLayout layout = running;
        if (layout != null) {
            layout.appenderStarts();
        }
        return wrapped != null ? wrapped.getFileHeader() : super.getFileHeader();
    }

    @Override
    public @Nullable String getPresentationHeader() {
        return wrapped != null ? wrapped.getPresentationHeader() : super.getPresentationHeader();
    }

    @Override
    public @Nullable String getPresentationFooter() {
        return wrapped != null ? wrapped.getPresentationFooter() : super.getPresentationFooter();
    }

    @Override
    public @Nullable String getFileFooter() {
        return wrapped != null ? wrapped.getFileFooter() : super.getFileFooter();
    }

    /** Takes the text from another layout, and not from the pattern. */
    void wrap(@Nullable Layout<ILoggingEvent> layout) {
        wrapped = layout;
    }

    Placement placement() {
        return placement;
    }

    @Nullable
    StartedLayout running() {
        return running;
    }
}
