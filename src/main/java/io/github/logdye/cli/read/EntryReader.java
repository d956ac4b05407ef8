package io.github.logdye.cli.read;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.text.StyledText;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one input into entries: it tells what each line is, JSON, logfmt or text, and which event it belongs to. */
public final class EntryReader implements Entries {
    private static final int LONGEST_PREFIX = 256;

    /** How long a line waits for the next, which could show that it is part of something larger. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

    private final LogInput input;
    private final LineReader lines;
    private final LoggedText cleaning;
    private final Redaction redaction;
    private final TimeReader times;
    private final FieldEventReader fields;
    private final EventQueue queue;
    private final Programs programs;
    private ProgramLog latest;
    private boolean isInLine;

    // Only waiting counts against a line's patience, and not the time that showing the lines before it took.
    private long waited;
    private long waitedAtLastLine;
    private long lastPause;
    private boolean isPaused;

    public EntryReader(LogInput input, LineReader lines, ReadOptions options) {
        this.input = input;
        this.lines = lines;
        cleaning = options.cleaning();
        redaction = options.redaction();
        programs = new Programs(redaction);
        latest = programs.named("");
        times = new TimeReader(ZoneId.systemDefault());
        fields = new FieldEventReader(options.names(), times, redaction);
        queue = new EventQueue(options.wantsWholeEvents(), this::asJson);
    }

    public static EntryReader open(LogInput input, ReadOptions options) {
        return new EntryReader(input, LineReader.open(input, options.charset(), options.problems()), options);
    }

    @Override
    public @Nullable LogEntry next() {
        LogEntry entry;
        while ((entry = queue.poll()) == null) {
            RawLine line = lines.next();
            if (line == null) {
                releaseOverdue();
                return queue.poll();
            }
            isPaused = false;
            waitedAtLastLine = waited;
            read(line);
        }
        return entry;
    }

    private void releaseOverdue() {
        long now = System.nanoTime();
        waited += isPaused ? now - lastPause : 0;
        lastPause = now;
        isPaused = true;
        queue.releaseHeldSince(lines.hasEnded() ? waited : waited - PATIENCE_NANOS);
        if (waited - waitedAtLastLine >= PATIENCE_NANOS) {
            waitedAtLastLine = waited;
            lines.releaseParts();
        }
    }

    /** Returns null where a followed file ends for now. Its held lines count as waited for long enough. */
    @Nullable
    LogEntry nextSoFar() {
        LogEntry entry = next();
        if (entry == null) {
            queue.releaseHeldSince(waited);
        }
        return entry == null ? next() : entry;
    }

    @Override
    public boolean hasEnded() {
        return lines.hasEnded() && queue.isEmpty();
    }

    @Override
    public void close() {
        lines.close();
    }

    private void read(RawLine raw) {
        // A later piece of a long line has no prefix, but a part that a container runtime cut has.
        boolean isPiece = raw.isRest() && isInLine;
        boolean isPlainJson = raw.text().startsWith("{");
        isInLine = raw.lineEnd().isEmpty();
        if (isPlainJson && readsJson(raw, 0, programs.named(raw.stream()))) {
            return;
        }
        StyledText text = cleaning.clean(raw.text());
        String line = text.toString();
        LinePrefix prefix = isPiece ? LinePrefix.NONE : programs.prefixOf(line, raw.stream());
        latest = isPiece ? latest : programs.named(prefix.source());
        int start = prefix.end();
        int brace = isPlainJson ? -1 : raw.text().indexOf('{');
        boolean mayBeJson = brace > 0 && brace <= LONGEST_PREFIX && !isPayload(line, start);
        if (!(mayBeJson && readsJson(raw, brace, latest)) && !readsLogfmt(raw, text, start)) {
            readText(raw, text, prefix, isPiece);
        }
    }

    /** Tells JSON that a text event quotes, on its first line or indented below, from JSON after an unknown prefix. */
    private boolean isPayload(String line, int start) {
        int brace = line.indexOf('{', start);
        if (brace <= start) {
            return false;
        }
        LineHead head = LineHead.of(line.substring(0, brace), start);
        return line.substring(start, brace).isBlank() ? latest.isInEvent() : head != null && head.level() != null;
    }

    private boolean readsJson(RawLine raw, int brace, ProgramLog program) {
        if (!raw.isWhole() || !raw.text().stripTrailing().endsWith("}")) {
            return false;
        }
        StyledText prefix =
                brace == 0 ? StyledText.EMPTY : cleaning.clean(raw.text().substring(0, brace));
        String object = raw.text().substring(brace);
        return adds(fields.readJson(object, placeOf(raw, program), redaction.apply(prefix)), program);
    }

    private boolean readsLogfmt(RawLine raw, StyledText text, int start) {
        List<Member> members = raw.isWhole() ? Logfmt.members(text.toString(), start) : List.of();
        if (members.isEmpty()) {
            return false;
        }
        StyledText prefix = redaction.apply(Canvas.part(text, 0, start));
        int size = raw.text().length();
        return adds(fields.read(members, placeOf(raw, latest), prefix, size), latest);
    }

    private boolean adds(@Nullable FieldEvent event, ProgramLog program) {
        if (event != null) {
            program.endEvent();
            queue.add(redaction.masked(event));
        }
        return event != null;
    }

    private void readText(RawLine raw, StyledText logged, LinePrefix prefix, boolean isPiece) {
        LogLine line = latest.read(raw, logged, prefix.end());
        OpenEvent event = latest.open;
        if (event == null) {
            LineHead head = line.shape().head();
            String stamp = head != null && head.has(FieldKind.TIME) ? head.textOf(FieldKind.TIME) : prefix.stamp();
            event = new OpenEvent(
                    placeOf(raw, latest), latest, stamp.isEmpty() ? LogTime.NONE : times.written(stamp), line);
        }
        event.isOversized |= !raw.isWhole();
        latest.open = event.isJson && closesJson(line.searched().substring(prefix.end())) ? null : event;
        queue.add(event, line, waited);
        if (raw.goesOn() || isPiece) {
            queue.releaseHeldSince(waited);
        }
    }

    private LogEntry.LogPlace placeOf(RawLine raw, ProgramLog program) {
        return new LogEntry.LogPlace(input, program.name, raw.number());
    }

    private static boolean closesJson(String line) {
        return line.equals("}") || line.endsWith("\"]}") || line.endsWith("\"] }");
    }

    /** Other JSON of several lines, such as an error's body, may have a level and a message too, but has no logger. */
    private LogEntry asJson(TextEvent text) {
        String joined = text.lines().stream()
                .map(line -> line.searched().substring(line.start()))
                .collect(Collectors.joining("\n"));
        FieldEvent event =
                fields.readJson(joined, text.place(), text.lines().get(0).prefix());
        return event == null || event.logger().isEmpty() ? text : redaction.masked(event);
    }
}
