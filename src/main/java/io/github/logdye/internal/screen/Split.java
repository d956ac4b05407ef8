package io.github.logdye.internal.screen;

/** The ways to cut text into parts, none of which cuts a group. */
enum Split {
    /** Before FROM, WHERE and the like. */
    CLAUSES,
    /** Before AND, OR and ON. */
    CONDITIONS,
    /** After commas. */
    MEMBERS,
    /** Around XML elements. */
    CHILDREN,
    /** At spaces, and between ideographs. */
    WORDS,
    /** Within a word: after a comma, a no-break space or a JSON key, and between groups. */
    IN_WORD;

    /** Tells whether its parts belong to a structure, so that one which takes several rows has them to itself. */
    boolean isStructured() {
        return this != WORDS && this != IN_WORD;
    }

    /** Returns the way to cut a part that is too wide. */
    Split finer() {
        return switch (this) {
            case CLAUSES -> CONDITIONS;
            case CONDITIONS -> MEMBERS;
            case MEMBERS, CHILDREN -> WORDS;
            case WORDS, IN_WORD -> IN_WORD;
        };
    }
}
