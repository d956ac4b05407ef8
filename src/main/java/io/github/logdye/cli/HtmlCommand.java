package io.github.logdye.cli;

import io.github.logdye.Theme;
import io.github.logdye.cli.read.EntryReader;
import io.github.logdye.cli.read.LineReader;
import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Merger;
import io.github.logdye.cli.read.ReadOptions;
import io.github.logdye.cli.view.EventPage;
import io.github.logdye.cli.view.LogViewer;
import io.github.logdye.cli.view.Output;
import io.github.logdye.cli.view.ViewOptions;
import io.github.logdye.cli.view.ViewTarget;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.styled.HtmlPage;
import io.github.logdye.print.Printer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Writes one page, with a section for each input, or nothing if no input opens. A log without escape sequences is shown
 * as events; any other text in the colours that it brings.
 */
final class HtmlCommand {
    private static final String CSS = "pre{white-space:pre-wrap;overflow-wrap:anywhere}\n"
            + "h2{font:inherit;font-weight:bold;margin:1em 0 .4em;border-bottom:1px solid #808080}";

    private final Streams streams;
    private final Output out;
    private boolean hasBegun;
    private boolean hasFilter;

    HtmlCommand(Streams streams) {
        this.streams = streams;
        out = new Output(streams.out(), StandardCharsets.UTF_8);
    }

    void run(Arguments arguments) {
        EventOptions options = new EventOptions(arguments);
        ViewOptions view = options.viewOptions(null, streams::warn);
        ReadOptions reading = options.readOptions(view, ViewTarget.page(), true, streams.problems());
        LogViewer viewer = new LogViewer(view, ViewTarget.page(), out, streams::warn);
        List<LogInput> inputs = options.inputs(streams);
        String title = title(options.files);
        if (options.isMerged) {
            begin(title, view.theme(), true);
            viewer.show(new Merger(inputs, Map.of(), reading));
        } else {
            // Every option but the charset means something only for a log that is read as events.
            boolean wantsEvents = arguments.hasAnyBut("charset");
            for (LogInput input : inputs) {
                LineReader lines = LineReader.open(input, options.charset, streams.problems());
                if (lines.hasEnded()) {
                    continue;
                }
                boolean asEvents = wantsEvents || Lookahead.findsPlainLog(lines);
                begin(title, view.theme(), asEvents);
                out.write(inputs.size() > 1 ? "<h2>" + Printer.html().escape(input.name()) + "</h2>\n" : "");
                if (asEvents) {
                    viewer.show(new EntryReader(input, lines, reading));
                } else {
                    new ColouredHtml(out).write(lines);
                }
            }
        }
        viewer.end();
        out.write(hasBegun ? "</body>\n</html>\n" : "");
        out.flush();
    }

    private String title(List<Path> files) {
        return streams.input(files.get(0), 1).name() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    /** The header with the filter is made to be repeated within a page, and adds the filter wherever it stands. */
    private void begin(String title, Theme theme, boolean needsFilter) {
        if (needsFilter && !hasFilter) {
            out.write(HtmlLogPage.header(title, theme.in("html").property("page")) + "<style>" + CSS + "\n"
                    + EventPage.CSS + "</style>\n");
        } else if (!hasBegun) {
            out.write(HtmlPage.head(title, "light dark", CSS));
        }
        hasBegun = true;
        hasFilter |= needsFilter;
    }
}
