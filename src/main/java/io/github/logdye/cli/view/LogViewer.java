package io.github.logdye.cli.view;

import io.github.logdye.cli.read.Entries;
import io.github.logdye.cli.read.Handover;
import io.github.logdye.cli.read.LogEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Shows logs in three stages, each on a thread of its own: one reads, chooses and styles the entries, one lays them out,
 * and the caller's prints them.
 */
public final class LogViewer {
    /** Entries cross between the threads in batches of about this many characters. */
    private static final int BATCH = 1 << 16;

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
        printer = new RowPrinter(parts);
    }

    /** Shows entries to their end, and closes them. */
    public void show(Entries entries) {
        try (var prepared =
                        new Handover<List<Runnable>>("logdye-reader", BATCHES_AHEAD, next -> prepare(entries, next));
                var laidOut = new Handover<List<Supplier<String>>>(
                        "logdye-layout", BATCHES_AHEAD, next -> layOut(prepared, next))) {
            for (var batch = laidOut.take(); batch != null; batch = laidOut.take()) {
                batch.forEach(text -> out.write(text.get()));
                out.flush();
            }
        } catch (IOException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void prepare(Entries entries, Consumer<List<Runnable>> batches) {
        EntryDisplay display = new EntryDisplay(parts, options.redaction(), printer);
        List<Runnable> batch = new ArrayList<>();
        Consumer<ShownEntry> add = shown -> display.prepare(shown, batch::add);
        selection.startInput();
        try (entries) {
            for (int size = 0; !entries.hasEnded() && !Thread.currentThread().isInterrupted(); ) {
                LogEntry entry = entries.next();
                if (entry != null) {
                    selection.take(entry, add);
                    size += batch.isEmpty() ? 0 : entry.size() + Long.SIZE;
                }
                if (!batch.isEmpty() && (entry == null || size >= BATCH)) {
                    batches.accept(List.copyOf(batch));
                    batch.clear();
                    size = 0;
                }
                if (entry == null) {
                    entries.awaitMore();
                }
            }
        }
        batch.add(printer::endBlock);
        batches.accept(batch);
    }

    private void layOut(Handover<List<Runnable>> prepared, Consumer<List<Supplier<String>>> batches)
            throws IOException {
        for (var batch = prepared.take(); batch != null; batch = prepared.take()) {
            batch.forEach(Runnable::run);
            batches.accept(printer.takeTexts());
        }
    }

    /** Called after the last input. */
    public void end() {
        selection.end(warnings);
    }
}
