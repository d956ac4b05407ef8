package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Span;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the spans within cleaned text: those of the user's rules and highlighters, and the finders' values. Thread-safe. */
final class Highlights {
    /** Each looks through all the spans of its text, so their number is bounded. */
    private static final int MOST_PARTS = 256;

    /** What a part of a text is, to the highlighting. */
    enum Subject implements Span.Meaning {
        MESSAGE,
        EXCEPTION_MESSAGE,

        /** What filled one {@code {}}. Unlike a span that was styled on purpose, it keeps no finder out. */
        ARGUMENT
    }

    final MessageStyler styler;
    private final LoggedText cleaning;
    private final List<CustomHighlighter> custom = new ArrayList<>();

    Highlights(Styling styling, @Nullable Level level) {
        cleaning = styling.cleaning();
        styler = styling.messageStyler(level);
        for (Highlighting.Custom given : styling.settings().highlighting().custom()) {
            custom.add(new CustomHighlighter(given, styling));
        }
    }

    /** Highlights each part of a text that a span names as a subject. */
    StyledText addTo(StyledText text) {
        List<Span> all = text.spans();
        List<Span> result = new ArrayList<>();
        List<Span> added = new ArrayList<>();
        int parts = 0;
        for (int i = 0; i < all.size(); i++) {
            Span span = all.get(i);
            if (!(span.meaning() instanceof Subject subject) || subject == Subject.ARGUMENT) {
                result.add(span);
            } else if (!span.isEmpty() && parts++ < MOST_PARTS) {
                String part = text.toString().substring(span.start(), span.end());
                if (!cleaning.keepsSequenceIn(part)) {
                    List<Span> given = styledWithin(span, all.subList(i + 1, all.size()));
                    added.addAll(Span.shifted(spansIn(subject, part, given), span.start()));
                }
            }
        }
        result.addAll(added);
        return all.isEmpty() ? text : StyledText.ofSpans(text.toString(), result);
    }

    /** Returns the spans of the user's rules, and then those of the finders, which keep out of what was styled on purpose. */
    private List<Span> spansIn(Subject subject, String part, List<Span> onPurpose) {
        List<Span> spans = new ArrayList<>();
        if (subject == Subject.EXCEPTION_MESSAGE) {
            spans.add(styler.firstLineOfException(part));
        }
        for (int i = 0; i < custom.size(); i++) {
            List<Span> ofUser = custom.get(i).spansIn(part.substring(0, Math.min(part.length(), MessageStyler.LIMIT)));
            spans.addAll(ofUser);
            onPurpose.addAll(ofUser);
        }
        spans.addAll(styler.spansIn(part, onPurpose));
        return spans;
    }

    /** Returns the spans that were put on a part on purpose, by a dye or a colour code, counted from its start. */
    private static List<Span> styledWithin(Span part, List<Span> later) {
        List<Span> within = new ArrayList<>();
        for (Span span : later) {
            int start = Math.max(span.start(), part.start());
            int end = Math.min(span.end(), part.end());
            if (start < end && span.meaning() == null) {
                within.add(span.at(start - part.start(), end - part.start()));
            }
        }
        return within;
    }
}
