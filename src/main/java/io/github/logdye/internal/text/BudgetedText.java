package io.github.logdye.internal.text;

/** Text for a regex that counts every read, so that one which backtracks without end is cut off. Not thread-safe. */
public final class BudgetedText implements CharSequence {
    private static final int BASE_READS = 200_000;
    private static final int READS_PER_CHAR = 200;

    private final String text;
    private long readsLeft;

    public BudgetedText(String text) {
        this(text, BASE_READS + (long) READS_PER_CHAR * text.length());
    }

    public BudgetedText(String text, long reads) {
        this.text = text;
        this.readsLeft = reads;
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw new IllegalStateException("The regex backtracks too much on a text of " + text.length()
                    + " characters: use possessive quantifiers such as *+, or a narrower pattern");
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
