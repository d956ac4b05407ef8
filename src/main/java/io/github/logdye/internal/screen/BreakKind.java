package io.github.logdye.internal.screen;

/** The places for a line end within one level of a structure, the best first. */
enum BreakKind {
    /** Before FROM, WHERE and the like. */
    CLAUSE,
    /** Before AND, OR and ON. */
    CONDITION,
    /** Between the members of a list, an object or a record. */
    COMMA,
    SPACE,
    /** Where there is no space: after a bracket, a key's colon, or a comma in prose. */
    TIGHT,
    /** Within a quoted value. */
    QUOTED
}
