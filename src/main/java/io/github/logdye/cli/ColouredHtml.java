package io.github.logdye.cli;

import io.github.logdye.cli.read.LineReader;
import io.github.logdye.cli.read.RawLine;
import io.github.logdye.cli.view.Output;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.EscapeReader;
import io.github.logdye.internal.text.Span;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the text of one input as HTML, in the styles that its sequences set. */
final class ColouredHtml {
    /** A link is written again on each line that it covers, so a longer one is left out. */
    private static final int LONGEST_LINK = 4096;

    private static final Pattern FIRST_WORD = Pattern.compile("\\p{L}+");

    private final Output out;
    private final EscapeReader reader = new EscapeReader(false);

    ColouredHtml(Output out) {
        this.out = out;
    }

    void write(LineReader lines) {
        // A browser drops the line end after <pre>, which would otherwise be the log's own.
        out.write("<pre>\n");
        while (!lines.hasEnded()) {
            RawLine line = lines.next();
            if (line == null) {
                out.flush();
            } else {
                List<Span> spans = new ArrayList<>();
                write(withoutEarlierSteps(StyledText.ofSpans(reader.read(line.text(), spans), spans)));
                out.write(line.lineEnd());
            }
        }
        out.write("</pre>\n");
    }

    /** A progress bar returns to the line's start, and writes much the same again. Other text before a CR stays. */
    private static StyledText withoutEarlierSteps(StyledText line) {
        String text = line.toString();
        Edits edits = line.edit();
        for (int start = 0, end = text.indexOf('\r'); end >= 0; ) {
            int next = text.indexOf('\r', end + 1);
            String step = text.substring(start, end);
            String following = text.substring(end + 1, next < 0 ? text.length() : next);
            if (following.isEmpty() || step.isBlank()) {
                edits.replace(end, end + 1, "");
            } else if (following.isBlank() || isOfSameBar(step, following)) {
                edits.replace(start, end + 1, "");
            }
            start = end + 1;
            end = next;
        }
        return StyledText.edited(edits);
    }

    private static boolean isOfSameBar(String step, String following) {
        return (step.contains("%") && following.contains("%"))
                || firstWord(step).equals(firstWord(following));
    }

    private static String firstWord(String text) {
        Matcher word = FIRST_WORD.matcher(text);
        return word.find() ? word.group() : "";
    }

    /** Each run is printed alone, which bounds the memory that the markup takes. */
    private void write(StyledText line) {
        String text = line.toString();
        int done = 0;
        for (StyledText.Range range : line.ranges()) {
            // A log hides nothing from its reader.
            Style style = range.style().without(Modifier.HIDDEN);
            String link = style.link();
            style = link != null && link.length() > LONGEST_LINK ? style.withLink(null) : style;
            out.write(Printer.html().escape(text.substring(done, range.start())));
            out.write(Printer.html().print(StyledText.of(text.substring(range.start(), range.end()), style)));
            done = range.end();
        }
        out.write(Printer.html().escape(text.substring(done)));
    }
}
