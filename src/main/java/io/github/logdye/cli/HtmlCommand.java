package io.github.logdye.cli;

import io.github.logdye.cli.io.Decoder;
import io.github.logdye.cli.io.LogInput;
import io.github.logdye.cli.io.SequenceSplitter;
import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.cli.view.EventPage;
import io.github.logdye.cli.view.LogViewer;
import io.github.logdye.cli.view.ViewOptions;
import io.github.logdye.cli.view.ViewTarget;
import io.github.logdye.internal.print.HtmlLogPage;
import io.github.logdye.internal.print.HtmlPage;
import io.github.logdye.print.Printer;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes one page, with a section for each input, or nothing if no input opens. A log without escape sequences is shown
 * as events; any other text in the colours that it brings.
 */
final class HtmlCommand implements Command {
    private static final String CSS = "pre{white-space:pre-wrap;overflow-wrap:anywhere}\n"
            + "h2{font:inherit;font-weight:bold;margin:1em 0 .4em;border-bottom:1px solid #808080}";

    private final StandardOutput out;
    private final List<String> names;
    private final Arguments arguments;
    private final ViewOptions options;
    private final Consumer<String> warnings;
    private final LogViewer viewer;
    private boolean begun;
    private boolean hasFilter;

    /** Takes the names of all the inputs. */
    HtmlCommand(StandardOutput out, List<String> names, Arguments arguments, Consumer<String> warnings) {
        this.out = out;
        this.names = names;
        this.arguments = arguments;
        this.options = arguments.viewOptions(null, warnings);
        this.warnings = warnings;
        viewer = new LogViewer(options, ViewTarget.page(), out, warnings);
    }

    @Override
    public void convert(String name, LogInput input) throws IOException {
        Decoder decoder = new Decoder(input.unpacked(), arguments.charset());
        if (arguments.shapesEvents()) {
            begin(name, true);
            writeEvents("", decoder);
        } else {
            Lookahead lookahead = new Lookahead(decoder);
            begin(name, lookahead.isAtLog());
            if (!lookahead.isAtLog()) {
                writeColoured(lookahead);
            }
            if (lookahead.isAtLog()) {
                writeEvents(lookahead.takeLog(), decoder);
            }
        }
        decoder.warn(name, warnings);
    }

    private void begin(String name, boolean withFilter) {
        if (!begun) {
            begun = true;
            hasFilter = withFilter;
            out.write(withFilter ? headWithFilter(name) : HtmlPage.head(title(name), "light dark", CSS));
        }
        out.write(names.size() > 1 ? "<h2>" + Printer.html().escape(name) + "</h2>\n" : "");
    }

    private String headWithFilter(String name) {
        return HtmlLogPage.header(title(name), options.theme().in("html").property("page")) + "<style>" + CSS + "\n"
                + EventPage.CSS + "</style>\n";
    }

    private String title(String name) {
        return name + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    }

    private void writeColoured(Lookahead text) throws IOException {
        // A browser drops the line end after <pre>, which would otherwise be the log's own.
        out.write("<pre>\n");
        ColouredHtml lines = new ColouredHtml(out);
        try {
            new SequenceSplitter(lines, true).split(text);
        } finally {
            lines.finish();
            out.write("</pre>\n");
        }
    }

    private void writeEvents(String taken, Decoder decoder) throws IOException {
        if (!hasFilter) {
            // The header is made to be repeated within a page, and adds the filter wherever it stands.
            hasFilter = true;
            out.write(headWithFilter(names.get(0)));
        }
        viewer.show(taken, decoder);
    }

    @Override
    public void end() {
        viewer.end();
        if (begun) {
            out.write("</body>\n</html>\n");
        }
    }
}
