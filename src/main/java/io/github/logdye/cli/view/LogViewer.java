package io.github.logdye.cli.view;

import io.github.logdye.cli.read.Entries;
import io.github.logdye.cli.read.Handover;
import io.github.logdye.cli.read.LogEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Shows logs. One thread reads, chooses and styles the entries, while the caller's lays them out and prints them. */
public final class LogViewer {
    /** Entries cross between the threads in batches of about this many characters. */
    private static final int BATCH = 1 << 17;

    private static final int BATCHES_AHEAD = 2;

    private final ViewOptions options;
    private final Consumer<String> warnings;
    private final ViewParts parts;
    private final Selection selection;
    private final RowPrinter printer;
    private final Output out;

    public LogViewer(ViewOptions options, ViewTarget target, Output out, Consumer<String> warnings) {
        this.options = options;
        this.warnings = warnings;
        this.out = out;
        parts = new ViewParts(options, target, warnings);
        selection = new Selection(options.filters(), parts, warnings);
        printer = new RowPrinter(out, parts);
    }

    /** Shows entries to their end, and closes them. */
    public void show(Entries entries) {
        EntryDisplay display = new EntryDisplay(parts, options.redaction(), printer);
        try (Handover<List<Runnable>> batches =
                new Handover<>("logdye-reader", BATCHES_AHEAD, next -> prepare(entries, display, next))) {
            while (!batches.hasEnded()) {
                List<Runnable> batch = batches.poll(0);
                if (batch == null) {
                    out.flush();
                    batch = batches.poll(Long.MAX_VALUE);
                }
                if (batch != null) {
                    batch.forEach(Runnable::run);
                }
            }
        } catch (IOException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            printer.endBlock();
            out.flush();
        }
    }

    private void prepare(Entries entries, EntryDisplay display, Consumer<List<Runnable>> batches) {
        selection.startInput();
        List<Runnable> batch = new ArrayList<>();
        Consumer<ShownEntry> add = shown -> display.prepare(shown, batch::add);
        try (entries) {
            for (int size = 0; !entries.hasEnded() && !Thread.currentThread().isInterrupted(); ) {
                LogEntry entry = entries.next();
                if (entry != null) {
                    selection.take(entry, add);
                    size += batch.isEmpty() ? 0 : entry.size();
                }
                if (!batch.isEmpty() && (entry == null || size >= BATCH || entries.hasEnded())) {
                    batches.accept(List.copyOf(batch));
                    batch.clear();
                    size = 0;
                }
                if (entry == null) {
                    entries.awaitMore();
                }
            }
        }
    }

    /** Called after the last input. */
    public void end() {
        selection.end(warnings);
    }
}
