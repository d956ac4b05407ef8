package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.output.OutputChoice;
import io.github.logdye.logback.internal.output.Placement;
import io.github.logdye.logback.internal.output.Placement.Medium;
import io.github.logdye.logback.internal.output.StartedLayout;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Warnings;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The layout of an {@link InstalledEncoder}. Whoever calls it as a layout may be a mask, and gets Logback's text. Code
 * may change its pattern or its words and start it again, as it could with the layout that this one stands for.
 */
final class InstalledLayout extends PatternLayout {
    private final GivenSettings given;
    private final Placement placement = new Placement();
    private final Warnings warnings;
    private final Downstream downstream;
    private @Nullable Layout<ILoggingEvent> wrapped;

    /** Null where Logback has no layout for our pattern. */
    private volatile @Nullable Layout<ILoggingEvent> logbacks;

    private volatile @Nullable StartedLayout running;

    /** With no settings given, a file takes nothing from us but the shared masks. */
    InstalledLayout(OutputStreamAppender<?> appender, @Nullable GivenSettings given, Downstream downstream) {
        this.given = given != null ? given : new GivenSettings();
        this.downstream = downstream;
        boolean masksOnly = given == null && !(appender instanceof ConsoleAppender);
        if (masksOnly) {
            this.given.useTheme(Theme.none());
        }
        // Logback has reported what is wrong with the file's pattern, and the console what is wrong with a role.
        warnings = masksOnly ? Warnings.SILENT : new Warnings(this);
        setContext(appender.getContext());
        placement.setParent(appender);
    }

    /** Takes over the words of Logback's layout. Returns false if more than its pattern and words make its text. */
    boolean takeWordsOf(PatternLayout stock) {
        return StockPatternLayout.copy(stock, this);
    }

    /** Starts on the pattern that has been set. Logback's layout, if any, writes the text for a mask. */
    void startBeside(@Nullable Layout<ILoggingEvent> stock, @Nullable Charset charset) {
        // Logback would have %dye write codes.
        logbacks = getPattern().contains("dye(") ? null : stock;
        encodeAs(charset);
    }

    /** Starts on finished text, which is coloured by reading it. */
    InstalledLayout startOver(EncoderText text) {
        wrapped = text;
        encodeAs(text.charset());
        return this;
    }

    void encodeAs(@Nullable Charset charset) {
        placement.encodeAs(Medium.BYTES, charset);
        read();
    }

    @Override
    public void start() {
        logbacks = null;
        read();
    }

    private void read() {

        running = new StartedLayout(this, postCompileProcessor, wrapped, given, placement, warnings);
        started = true;
    }

    StartedLayout running() {
        return Objects.requireNonNull(running);
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        // For the status that says why the styles have gone.
        downstream.isOnlyCaller();
        OutputChoice bare = running().bareOutput();
        Layout<ILoggingEvent> stock = logbacks;
        return stock == null || bare.differsFromLogback() ? bare.toText(event) : stock.doLayout(event);
    }
}
