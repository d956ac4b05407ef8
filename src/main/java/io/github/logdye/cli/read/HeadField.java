package io.github.logdye.cli.read;

/** One of the fields before the message in a line of text, from {@code start} up to {@code end}. */
public record HeadField(FieldKind kind, int start, int end) {
    /** What a field is. Brackets, separators, process ids and the like are punctuation. */
    public enum FieldKind {
        TIME,
        LEVEL,
        THREAD,
        LOGGER,
        PUNCTUATION
    }
}
