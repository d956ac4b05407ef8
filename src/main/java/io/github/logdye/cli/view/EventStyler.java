package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.find.MessageKinds;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.screen.RoleFunctions;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes an event of a finished log ready for the layout: it styles the message, and picks the request and the context. */
final class EventStyler {
    private static final int LONGEST_REMEMBERED = 256;

    final ContextChoice context;

    private final ViewTools tools;
    private final boolean isFitted;
    private final MessageKinds kinds;
    private final Symbols symbols;
    private final Map<Severity, Dye> messageDyes = new EnumMap<>(Severity.class);
    private final BoundedCache<String, Boolean> appLoggers = new BoundedCache<>(1024);
    private Canvas canvas = new Canvas();

    EventStyler(ViewTools tools) {
        this.tools = tools;
        isFitted = tools.target.isFitted();
        context = new ContextChoice(tools);
        kinds = new MessageKinds(tools.theme, isFitted);
        symbols = new Symbols(tools.target.symbols);
        for (Severity level : Severity.values()) {
            messageDyes.put(level, tools.theme.dye("message." + level.lowerCase()));
        }
    }

    /** Leaves the message as it was logged. */
    ScreenEvent allButMessage(ParsedEvent parsed) {
        ScreenEvent event = parsed.event();
        ScreenEvent.Head head = event.head();
        ScreenEvent.Head shownHead = new ScreenEvent.Head(
                head.millis(),
                isFitted ? head.time() : parsed.fullTime(),
                head.level(),
                head.levelName(),
                head.logger(),
                isApp(head.logger()),
                head.thread());
        ContextChoice.ChosenContext chosen = context.of(parsed);
        return new ScreenEvent(
                shownHead, event.markers(), chosen.request(), event.message(), chosen.after(), event.trace());
    }

    private boolean isApp(String logger) {
        Boolean isApp = appLoggers.get(logger);
        if (isApp == null) {
            isApp = tools.reader.isAppLogger(logger);
            if (logger.length() <= LONGEST_REMEMBERED) {
                appLoggers.put(logger, isApp);
            }
        }
        return isApp;
    }

    /** Returns the styled message, on a canvas that holds it until the next call. */
    Canvas message(ScreenEvent event) {
        Severity level = event.head().level();
        Dye kind = event.markers().isEmpty() ? null : kinds.dyeOf(event.markers());
        Decoration affixes = kind == null ? Decoration.NONE : Decoration.of(kind);
        if (isFitted && level != null) {
            affixes = affixes.over(Decoration.of(Objects.requireNonNull(messageDyes.get(level))));
        }
        StyledText clean = LoggedText.KEEPING_LINES.clean(tools.masks.message(event));
        Style over = kind == null ? Style.NONE : kind.style();
        canvas = new Canvas().append(tools.target.isStyled() ? tools.reader.styleMessage(clean, level, over) : clean);
        if (affixes.hasAffix()) {
            addAffixes(symbols.fit(affixes), over);
        }
        return canvas;
    }

    private void addAffixes(Decoration affixes, Style style) {
        StyledText message = canvas.toText();
        canvas = new Canvas();
        canvas.append(affix(affixes.prefix(), message, style));
        canvas.append(message);
        canvas.append(affix(affixes.suffix(), message, style));
    }

    private StyledText affix(Decoration.@Nullable Part part, StyledText message, Style style) {
        Object text =
                part == null ? null : RoleFunctions.SILENT.call(part, "The affix of a message", message.toString());
        StyledText affix = text instanceof StyledText styled ? styled : StyledText.of(Objects.toString(text, ""));
        return new Canvas().append(LoggedText.KEEPING_LINES.clean(affix), style).toText();
    }
}
