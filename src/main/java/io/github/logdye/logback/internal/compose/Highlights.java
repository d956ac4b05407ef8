package io.github.logdye.logback.internal.compose;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.logback.internal.status.Warnings;
import io.github.logdye.style.Style;
import java.util.List;

/** Adds the ranges within logged text: arguments, the user's rules and highlighters, and the finders' values. Immutable. */
public final class Highlights {
    private final MessageStyler styler;
    private final CustomHighlighter[] custom;
    private final boolean styled;

    /** Unless it is styled, it only cleans. */
    public Highlights(
            boolean styled, MessageStyler styler, List<Highlighting.Custom> given, Theme theme, Warnings warnings) {
        this.styled = styled;
        this.styler = styler;
        custom = new CustomHighlighter[given.size()];
        for (int i = 0; i < custom.length; i++) {
            custom[i] = new CustomHighlighter(given.get(i), theme, warnings);
        }
    }

    public boolean isStyled() {
        return styled;
    }

    public MessageStyler styler() {
        return styler;
    }

    /** Tells whether a highlighter of the user's runs. A rule is none: it is a regex or a word. */
    public boolean runsUserCode() {
        for (CustomHighlighter highlighter : custom) {
            if (!highlighter.isRule()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasRules() {
        return custom.length > 0;
    }

    /** Tells whether any rule matches in a message. It may throw if a regex is too costly. */
    public boolean anyRuleMatches(String message) {
        for (CustomHighlighter highlighter : custom) {
            if (highlighter.isRule() && highlighter.matchesIn(message)) {
                return true;
            }
        }
        return false;
    }

    /** Adds a message, cleaned and highlighted. */
    public void addMessage(String message, ILoggingEvent event, EventText text) {
        Canvas canvas = text.canvas();
        int start = canvas.length();
        int firstRange = canvas.ranges().size();
        int whole = text.isRaw() ? canvas.begin() : -1;
        canvas.append(message);
        if (whole >= 0) {
            text.endValue(start, firstRange, LoggedText.INDENT);
        }
        int firstArgument = canvas.ranges().size();
        int firstExplicit = -1;
        String indent = LoggedText.INDENT;
        try {
            // Even plain text needs the arguments if one of them has several lines, or a role with affixes.
            if ((styled || !canvas.text().isPrintableAscii() || LoggedArguments.nameRoles(event))
                    && !holdsRawEscape(start, canvas.length(), text)) {
                LoggedArguments.mark(event, message, start, styler, text);
                firstExplicit = canvas.ranges().size();
                indent = LoggedArguments.addOwnStyles(event, message, start, text);
            }
        } catch (RuntimeException failure) {
            text.fail("Finding the arguments", failure);
        }
        if (whole < 0) {
            text.endValue(start, firstRange, indent);
            highlight(start, canvas.length(), firstArgument, firstExplicit, text);
            text.finishRoles(firstRange);
        } else {
            canvas.end(whole, Style.NONE);
            text.whenFinal(whole, new LaterHighlighting(firstArgument, firstExplicit));
        }
    }

    /** Highlights text that ends the canvas and is cleaned, as soon as it is final. */
    public void highlightFrom(int start, int firstExplicit, EventText text) {
        Canvas canvas = text.canvas();
        if (text.isRaw()) {
            canvas.ranges().add(start, canvas.length(), Style.NONE);
            int next = canvas.ranges().size();
            text.whenFinal(next - 1, new LaterHighlighting(next, next));
        } else {
            highlight(start, canvas.length(), firstExplicit, firstExplicit, text);
        }
    }

    /** Highlights an exception's message that is final. */
    public void exceptionMessage(int start, int end, EventText text) {
        if (!holdsRawEscape(start, end, text)) {
            styler.exceptionMessage(text.canvas(), start, end, text.scanner());
            applyCustom(start, end, text);
        }
    }

    /** The finders leave alone what is styled on purpose: by the ranges from firstExplicit on, and by the user's rules. */
    private void highlight(int start, int end, int firstArgument, int firstExplicit, EventText text) {
        if (firstExplicit >= 0 && !holdsRawEscape(start, end, text)) {
            applyCustom(start, end, text);
            styler.style(text.canvas(), start, end, firstArgument, firstExplicit, text.scanner());
        }
    }

    /** Runs the user's rules and highlighters on text that is final. */
    public void applyCustom(int start, int end, EventText text) {
        if (custom.length > 0) {
            String source = text.canvas().text().substring(start, Math.min(end, start + MessageStyler.LIMIT));
            for (CustomHighlighter highlighter : custom) {
                highlighter.highlight(source, start, text);
            }
        }
    }

    /** Tells whether a part holds a control character that stays, and so perhaps a sequence that a style would break. */
    public static boolean holdsRawEscape(int start, int end, EventText text) {
        TextBuffer buffer = text.canvas().text();
        for (int i = start; text.keepsEscapes() && i < end; i++) {
            if (Escapes.isIntroducer(buffer.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private final class LaterHighlighting implements Finishing {
        private final int firstArgument;
        private final int firstExplicit;

        LaterHighlighting(int firstArgument, int firstExplicit) {
            this.firstArgument = firstArgument;
            this.firstExplicit = firstExplicit;
        }

        @Override
        public void finish(int range, int firstMovable, EventText text) {
            RangeList ranges = text.canvas().ranges();
            highlight(ranges.start(range), ranges.end(range), firstArgument, firstExplicit, text);
        }
    }
}
