package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.RoleFunctions;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TraceReader;
import io.github.logdye.internal.trace.TraceSources;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** An event whose parts a test sets, and the layout to put it through. */
public final class SampleEvent {
    String time = "09:57:01.037";
    String level = "INFO";
    String logger = "com.acme.Orders";
    String thread = "";
    List<String> markers = List.of();
    ContextEntry request;
    StyledText message;
    List<ContextEntry> context = List.of();
    String trace;

    Theme theme = Theme.none();
    Charset charset = StandardCharsets.UTF_8;
    Ownership ownership = Ownership.withoutEvidence(List.of());
    boolean folds = true;
    boolean showsSource;
    boolean shortensFrames;
    Repeats repeats;

    SampleEvent(String message) {
        this.message = StyledText.of(message);
    }

    ScreenLayout layout() {
        MessageStyler messages = new MessageStyler(theme, Set.copyOf(Roles.IN_MESSAGES), false, false, ownership);
        return new ScreenLayout(
                theme,
                ownership,
                messages,
                new Symbols(charset),
                ColorDepth.ANSI_16,
                LoggedText.KEEPING_LINES,
                new ThemeRoles(theme::dye, theme.roles(), new Symbols(charset), RoleFunctions.SILENT, warning -> {}));
    }

    public StyledText fitted(int width) {
        return fitted(layout(), width);
    }

    StyledText fitted(ScreenLayout layout, int width) {
        Head head = new Head(0, time, Severity.named(level), level, logger, false, thread);
        ScreenEvent event = new ScreenEvent(
                head, markers, request, message, context, trace == null ? Trace.NONE : TraceReader.read(trace));
        TraceFolder folder = folds ? new TraceFolder(ownership, new Symbols(charset).ellipsis()) : null;
        TraceSources sources = showsSource ? new TraceSources(ownership, new Symbols(charset)) : null;
        return new ScreenWriter(layout, folder, sources, repeats, shortensFrames)
                .rows(event, width, Repeats.Receipt.AT_ONCE);
    }

    String text(int width) {
        return fitted(width).toString().replace(System.lineSeparator(), "\n");
    }

    public String ansi(int width) {
        return Printer.ansi(ColorDepth.ANSI_16).print(fitted(width));
    }
}
