package io.github.logdye.internal.find;

import io.github.logdye.internal.theme.MessageRole;

/** Finds the names of XML tags, which are to their content what keys are to values. {@code List<String>} has none. */
final class XmlTagFinder extends TokenFinder {
    private static final String NAME = "\\p{L}[\\w:.-]*+";
    private static final String CONTENT = "[^<\\x00]*+";

    /** A word in angle brackets, such as {@code <masked>}, has no attribute, and no tag comes after it. */
    private static final String OF_ELEMENT = NAME + "=\"|/>|>" + CONTENT + "(?:</|(?<=>)<\\p{L})|>\n" + CONTENT + "<";

    private static final TokenRegex OPENING = new TokenRegex("(?<!\\w)<" + NAME + "(?= *+(?:" + OF_ELEMENT + "))");
    private static final TokenRegex CLOSING = new TokenRegex("</" + NAME + "(?=>)");

    XmlTagFinder() {
        super(Cue.startingWith("<").then(Cue.LETTERS + "/"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return text[start + 1] == '/'
                ? tokens.add(MessageRole.KEY, start + 2, CLOSING.end(text, start))
                : tokens.add(MessageRole.KEY, start + 1, OPENING.end(text, start));
    }
}
