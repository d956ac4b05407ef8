package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import io.github.logdye.Theme;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceWriter;
import io.github.logdye.internal.trace.WrittenLine;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** The lines of an event's stack trace. On a page, each exception's frames fold away under its first line. */
final class TraceLines implements Field {
    private static final LoggedText AS_LOGGED = new LoggedText(Newlines.KEEP, EscapeMode.RAW);

    private final Word word;
    private final Place place;
    private final ProxyTraces traces;
    private final @Nullable TraceFolder folder;
    private final TraceWriter writer;
    private final StyledText lineEnd;

    /** Spring Boot's words put an empty line on either side. */
    private final StyledText around;

    TraceLines(Word word, Place place) {
        this.word = word;
        this.place = place;
        Styling styling = place.styling();
        boolean hasRoles = place.colours() == Place.Colours.ALL;
        traces = new ProxyTraces(word, styling.evaluators());
        folder = styling.compactTraces() ? new TraceFolder(styling.ownership(), "...") : null;
        writer = new TraceWriter(
                hasRoles ? place.theme() : Theme.none(),
                styling.ownership(),
                AS_LOGGED,
                message -> hasRoles ? Place.marked(message, Highlights.Subject.EXCEPTION_MESSAGE) : message);
        lineEnd = place.literal(CoreConstants.LINE_SEPARATOR, Style.NONE);
        boolean isSpaced = word.kind() == WordKind.SPACED_TRACE || word.kind() == WordKind.SPACED_PACKAGED_TRACE;
        around = isSpaced ? lineEnd : StyledText.EMPTY;
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        Trace trace = traces.orNull(event, place.failures());
        if (trace == null || trace.isEmpty()) {
            return trace == null ? new FailedField(word, place).of(event) : StyledText.EMPTY;
        }
        Canvas canvas = new Canvas().append(around);
        StyledText foldEnd = StyledText.EMPTY;
        for (WrittenLine line : writer.lines(folder == null ? trace : folder.fold(trace))) {
            if (line.kind() == TracePart.HEADER) {
                canvas.append(foldEnd).append(markup(HtmlLogPage.FOLD_START));
                canvas.append(place.value(line.withTabs())).append(lineEnd).append(markup(HtmlLogPage.SUMMARY_END));
                foldEnd = markup(HtmlLogPage.FOLD_END);
            } else {
                canvas.append(place.value(line.withTabs())).append(lineEnd);
            }
        }
        return canvas.append(foldEnd).append(around).toText();
    }

    /** A mask could tear the tags apart. */
    private StyledText markup(String tags) {
        return place.styling().isPage() && !place.isRaw()
                ? Place.marked(StyledText.EMPTY, new PageTags(tags))
                : StyledText.EMPTY;
    }
}
