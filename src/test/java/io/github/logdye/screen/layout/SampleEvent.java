package io.github.logdye.screen.layout;

import io.github.logdye.Theme;
import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.highlight.internal.message.MessageStyler;
import io.github.logdye.internal.Roles;
import io.github.logdye.internal.StyledTexts;
import io.github.logdye.owner.Ownership;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import io.github.logdye.text.internal.Canvas;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** An event whose parts a test sets, and the layout to put it through. */
public final class SampleEvent implements EventParts {
    String time = "09:57:01.037";
    String level = "INFO";
    String logger = "com.acme.Orders";
    String thread = "";
    StyledText message;
    String details = "";
    String trace;
    Theme theme = Theme.none();
    Charset charset = StandardCharsets.UTF_8;
    Ownership ownership = Ownership.withoutEvidence(List.of());
    TraceForm form = TraceForm.FOLDED;

    SampleEvent(String message) {
        this.message = StyledText.of(message);
    }

    FittedLayout layout() {
        MessageStyler messages = new MessageStyler(theme, Set.copyOf(Roles.IN_MESSAGES), false, false, ownership);
        return new FittedLayout(theme, ownership, messages, charset, form);
    }

    public StyledText fitted(int width) {
        Canvas canvas = new Canvas();
        FittedLayout layout = layout();
        layout.event(this, width, canvas);
        if (trace != null) {
            layout.trace(trace, width, canvas, new TokenScanner());
        }
        return StyledTexts.of(canvas);
    }

    String text(int width) {
        return fitted(width).toString().replace(System.lineSeparator(), "\n");
    }

    public String ansi(int width) {
        return Printer.ansi(ColorDepth.ANSI_16).print(fitted(width));
    }

    @Override
    public void time(Canvas canvas) {
        canvas.append(theme.dye("time").text(time));
    }

    @Override
    public void level(Canvas canvas) {
        canvas.append(theme.dye("level." + level).text(level));
    }

    @Override
    public void logger(Canvas canvas) {
        canvas.append(theme.dye("logger").text(logger));
    }

    @Override
    public void thread(Canvas canvas) {
        canvas.append(thread, theme.dye("thread").style());
    }

    @Override
    public String levelKey() {
        return level;
    }

    @Override
    public String loggerKey() {
        return logger;
    }

    @Override
    public String threadKey() {
        return thread;
    }

    @Override
    public void message(Canvas canvas) {
        canvas.append(message);
    }

    @Override
    public void details(Canvas canvas) {
        canvas.append(details, Style.NONE);
    }
}
