package io.github.logdye.cli.json;

/** What a field of a JSON event is for. A field that has no such use is shown as a key and a value. */
enum FieldUse {
    TIME,
    LEVEL,
    /** GELF's level, which counts only where no level is named. */
    SYSLOG_LEVEL,
    LOGGER,
    THREAD,
    MESSAGE,
    /** A message whose <code>{}</code> are still to be filled from the {@link #ARGUMENTS}. */
    TEMPLATE,
    ARGUMENTS,
    /** GELF's message and trace in one. */
    FULL_MESSAGE,
    TRACE,
    /** A trace as nested objects. */
    THROWABLE,
    /** An exception's type or message, which is left out if the trace has it. */
    PART_OF_TRACE,
    /** An object, or an array of objects, whose entries are shown under their own keys. */
    ENTRIES,
    /** Says which process wrote the log, and so is the same for event after event. */
    ORIGIN,
    /** Is left out if it is 0, which it is unless the application set it up. */
    SEQUENCE_NUMBER,
    BOILERPLATE
}
