package io.github.logdye.cli.view;

import io.github.logdye.cli.io.Decoder;
import io.github.logdye.cli.io.LineFeed;
import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.cli.read.EntryReader;
import io.github.logdye.cli.read.EntryReceiver;
import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.read.TextEvent;
import io.github.logdye.internal.read.TextEventReader;
import io.github.logdye.internal.screen.Severity;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Shows logs, one input after another: each is read into entries, which are filtered, laid out and printed. */
public final class LogViewer {
    private static final int MOST_PROGRAMS = 1024;

    private final ViewOptions options;
    private final Consumer<String> warnings;
    private final ViewTools tools;
    private final EventStyler styler;
    private final RowPrinter printer;
    private boolean hasEntries;
    private boolean hasLevels;

    public LogViewer(ViewOptions options, ViewTarget target, StandardOutput out, Consumer<String> warnings) {
        this.options = options;
        this.warnings = warnings;
        tools = new ViewTools(options, target, warnings);
        styler = new EventStyler(tools);
        printer = new RowPrinter(out, tools);
    }

    /** Shows an input to its end, after the text that was already taken from it. */
    public void show(String taken, Decoder input) throws IOException {
        printer.startInput();
        try {
            new LineFeed(new EntryReader(new InputView())).feed(taken, input);
        } finally {
            printer.endEvent();
            printer.flush();
        }
    }

    /** Called after the last input. */
    public void end() {
        if (options.least() != null && hasEntries && !hasLevels) {
            warnings.accept("found no level in the input, so --level has left nothing out");
        }
    }

    /** What is remembered of one program's events. */
    private record ProgramView(TextEventReader reader, Headings headings) {}

    /** Takes the entries of one input. */
    private final class InputView implements EntryReceiver {
        private final EntryFilter filter = new EntryFilter(
                Objects.requireNonNullElse(options.least(), Severity.TRACE),
                tools.search,
                tools.searched,
                options.hidden());
        private final EventDisplay events = new EventDisplay(tools, styler, printer);
        private final TextDisplay text = new TextDisplay(tools, events, printer);
        private final Map<String, ProgramView> programs = new HashMap<>();
        private boolean showsLastLine;

        @Override
        public void entry(LogEntry entry) {
            hasEntries = true;
            hasLevels |= entry.level() != null;
            LogEntry kept = filter.keptOf(entry);
            showsLastLine = kept != null;
            if (kept instanceof ParsedEvent parsed) {
                show(parsed);
            } else if (kept instanceof TextEvent lines) {
                show(lines);
            }
        }

        private void show(ParsedEvent event) {
            events.show(filter.withoutHidden(event), programOf(event).headings());
        }

        private void show(TextEvent event) {
            boolean isCut = event.isOversized()
                    && event.lines().get(event.lines().size() - 1).lineEnd().isEmpty();
            TextEventReader.EventAndRest read = tools.target.isFitted() && !isCut
                    ? programOf(event).reader().read(event)
                    : null;
            if (read != null) {
                show(read.parsed());
                text.show(read.rest(), isCut);
                return;
            }
            // A page has a filter of its own, which must not hide with a lesser event what may not be part of it.
            TextEvent doubtful = tools.target.isPage && event.level() != Severity.ERROR ? event.doubtfulPart() : null;
            int own = doubtful == null ? event.lines().size() : event.sureLines();
            printer.startEvent(event);
            text.show(event.lines().subList(0, own), isCut && doubtful == null);
            if (doubtful != null) {
                printer.startOutsideEvents();
                text.show(doubtful.lines(), isCut);
            }
        }

        private ProgramView programOf(LogEntry entry) {
            String name = entry.place().program();
            ProgramView program = programs.get(name);
            if (program == null) {
                if (programs.size() == MOST_PROGRAMS) {
                    programs.clear();
                }
                program = new ProgramView(new TextEventReader(), new Headings(tools));
                programs.put(name, program);
            }
            return program;
        }

        @Override
        public void restOfLine(String rest) {
            if (showsLastLine) {
                printer.printRestOfLine(rest);
            }
        }

        @Override
        public boolean waitsForMore(TextEvent soFar) {
            return filter.awaitsMatch(soFar);
        }

        @Override
        public boolean wantsWholeEvents() {
            return tools.target.isForReader() || tools.search != null;
        }

        @Override
        public boolean takesUnknownLevels() {
            return tools.target.isForReader();
        }

        @Override
        public void flush() {
            printer.flush();
        }
    }
}
