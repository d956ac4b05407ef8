package io.github.logdye.cli.json;

/** What a field of a JSON event is for. A field that has no such use is shown as a key and a value. */
enum FieldUse {
    TIME,
    /** With the {@link #NANOS}, the time in two numbers. */
    SECONDS,
    NANOS,
    LEVEL,
    /** The level as pino and Bunyan number it, in tens. */
    LEVEL_IN_TENS,
    /** GELF's level, which counts only where no level is named. */
    SYSLOG_LEVEL,
    LOGGER,
    THREAD,
    MESSAGE,
    /** A message whose <code>{}</code> are still to be filled from the {@link #ARGUMENTS}. */
    TEMPLATE,
    ARGUMENTS,
    /** A message that may end with the trace. */
    MESSAGE_AND_TRACE,
    /** GELF's message and trace in one, or the trace alone. */
    FULL_MESSAGE,
    /** A trace as text, or as an array of its lines. */
    TRACE,
    /** A trace as nested objects. */
    THROWABLE,
    /** An exception's type or message, which is left out if the trace has it. */
    PART_OF_TRACE,
    /** An object, or an array of objects, whose entries are shown under their own keys. */
    ENTRIES,
    /** Says which process wrote the log, and so is the same for event after event. In a pipe it ends the line. */
    ORIGIN,
    /** The same, but in a pipe it keeps its place among the other fields. */
    ORIGIN_IN_PLACE,
    /** The name of a marker, or an array of those. It is shown as a field too. */
    MARKERS,
    /** Is left out if it is 0, "" or {}, which it is unless the application set it up. */
    OPTIONAL,
    /** Is left out if an earlier field has the same value. */
    COPY,
    BOILERPLATE
}
