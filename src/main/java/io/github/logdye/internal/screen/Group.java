package io.github.logdye.internal.screen;

/**
 * A part of a line that stays on one row if it can. Groups nest, and do not cross.
 *
 * @param bodyStart where its members start, after the opening bracket or tag
 * @param bodyEnd where they end
 */
record Group(GroupKind kind, int start, int bodyStart, int bodyEnd, int end) {
    /** What becomes of a group that no row can hold. */
    enum GroupKind {
        /** Brackets around the members of a record, a map, a list or JSON. They are indented. */
        STRUCTURE,
        /** An XML element. Its children are indented, and its closing tag gets a row. */
        ELEMENT,
        /** SQL. Each clause starts a row. */
        STATEMENT,
        /** Quoted text, an XML tag with no body, or brackets around one value of a structure. It breaks as prose does. */
        QUOTE,
        /** Text in backticks, which is there to be pasted. It breaks only if it is wider than the screen. */
        COMMAND,
        /** A URL, a path or a frame. It never breaks, so that links work. */
        LINK
    }

    static Group of(GroupKind kind, int start, int end) {
        return new Group(kind, start, start, end, end);
    }
}
