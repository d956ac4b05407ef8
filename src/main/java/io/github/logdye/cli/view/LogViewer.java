package io.github.logdye.cli.view;

import io.github.logdye.cli.read.Entries;
import io.github.logdye.cli.read.LogEntry;
import java.util.List;
import java.util.function.Consumer;

/** Shows logs in two stages, which overlap: one reads, chooses and styles the entries, and one lays them out and prints them. */
public final class LogViewer {
    /** Entries go through the stages in batches of about this many characters. */
    private static final int BATCH = 1 << 15;

    private final int around;
    private final ViewParts parts;
    private final Selection selection;
    private final RowPrinter printer;
    private final Output out;

    public LogViewer(ViewOptions options, ViewTarget target, Output out, Consumer<String> warnings) {
        around = options.filters().around();
        this.out = out;
        parts = new ViewParts(options, target, warnings);
        selection = new Selection(options.filters(), parts);
        printer = new RowPrinter(parts, out);
    }

    /** Shows entries to their end, and closes them. */
    public void show(Entries entries) {
        EntryDisplay display = new EntryDisplay(parts, printer);
        Surroundings kept = new Surroundings(around, display);
        try (entries) {
            Relay.run(() -> entries.hasEnded() ? null : prepare(entries, kept, display));
        }
        printer.endBlock();
        out.flush();
    }

    /** Returns what shows the next batch, which ends early where a live input pauses. */
    private Runnable prepare(Entries entries, Surroundings kept, EntryDisplay display) {
        int size = 0;
        for (LogEntry entry; size < BATCH && (entry = entries.next()) != null; size += entry.size() + Long.SIZE) {
            selection.take(entry, kept);
        }
        if (size == 0) {
            entries.awaitMore();
        }
        List<Runnable> steps = display.takeSteps();
        steps.add(out::flush);
        return () -> steps.forEach(Runnable::run);
    }

    /** Called after the last input. */
    public void end() {
        selection.end();
    }
}
