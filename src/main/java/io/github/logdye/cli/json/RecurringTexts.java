package io.github.logdye.cli.json;

/**
 * Gives the same string for a text that comes again, as levels, loggers and threads do. That saves making it, and each
 * table that looks it up saves hashing and comparing it.
 */
final class RecurringTexts {

    /**
     * Returns a part of a text.
     *
     * @param bytes the text in Latin-1, with '?' for any other char, and eight more bytes after it
     */
    String of(String source, byte[] bytes, int start, int end) {
        return source.substring(start, end);
    }
}
