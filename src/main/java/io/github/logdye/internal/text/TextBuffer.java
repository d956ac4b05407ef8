package io.github.logdye.internal.text;

import static io.github.logdye.internal.text.Octets.EACH;
import static io.github.logdye.internal.text.Octets.HIGH_BITS;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growing text. Unlike a StringBuilder it lends out its bytes, so that ASCII, which most logs are, is scanned and
 * printed eight characters at a time. Not thread-safe.
 */
public final class TextBuffer implements CharSequence {
    /** Extra bytes after the text, so that reading two longs at any index stays in the array. Their values are junk. */
    private static final int SPARE = 2 * Long.BYTES;

    // A char that is not ASCII is stored in `others`, and one of these two takes its place in `bytes`. indexOfControl
    // clears the high bit: the first then reads as the control NUL, and the second as a harmless '@'.
    private static final byte C1_CONTROL = (byte) 0x80;
    private static final byte NOT_ASCII = (byte) 0xc0;

    private static final int NOWHERE = Integer.MAX_VALUE;
    private static final int SHORT = Long.BYTES;
    private static final int PAGE = 64;
    private static final int LARGE = 1 << 16;
    private static final char[][] NO_PAGES = {};

    private byte[] bytes;
    /** The characters that are not ASCII, in pages that exist only where there are some. */
    private char[] @Nullable [] others = NO_PAGES;

    private int length;
    private int firstNotAscii = NOWHERE;
    /** The index of the first char that is not printable ASCII (space to tilde), or NOWHERE. */
    private int firstUnusual = NOWHERE;

    /** Starts empty. */
    public TextBuffer() {
        this(128);
    }

    /** Starts empty, with room for some chars. */
    public TextBuffer(int room) {
        bytes = new byte[room + SPARE];
    }

    @Override
    public int length() {
        return length;
    }

    public int capacity() {
        return bytes.length;
    }

    @Override
    public char charAt(int index) {
        byte b = bytes[Objects.checkIndex(index, length)];
        return b >= 0 ? (char) b : other(index);
    }

    private char other(int index) {
        return Objects.requireNonNull(others[index / PAGE])[index % PAGE];
    }

    /** Returns the buffer's own array: a byte for each char, which is negative where the char is not ASCII. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean isAscii(int from, int to) {
        return asciiEnd(from, to) == to;
    }

    /** Returns the first index from {@code from} up to {@code to} that is not ASCII, or else {@code to}. */
    public int asciiEnd(int from, int to) {
        return to <= firstNotAscii ? to : findNotAscii(Math.max(from, firstNotAscii), to);
    }

    private int findNotAscii(int from, int to) {
        int at = from;
        while (at < to && (Octets.get(bytes, at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        return at < to ? Math.min(to, at + Octets.firstMarked(Octets.get(bytes, at))) : to;
    }

    /** Tells whether every char is printable ASCII, from the space to the tilde. */
    public boolean isPrintableAscii() {
        return firstUnusual == NOWHERE;
    }

    public TextBuffer append(String text) {
        int count = text.length();
        reserve(count);
        if (count <= SHORT) {
            return appendShort(text);
        }
        // Encoding as Latin-1 is as fast as a copy, but needs a temporary array, so a large text goes char by char.
        // So does one with surrogate pairs, which encode to fewer bytes than chars.
        byte[] latin = count > LARGE ? null : text.getBytes(StandardCharsets.ISO_8859_1);
        if (latin == null || latin.length != count) {
            return append(text, 0, count);
        }
        int start = length;
        byte[] own = bytes;
        System.arraycopy(latin, 0, own, start, count);
        Octets.set(own, start + count, ' ' * EACH);
        for (int at = 0; at < count; at += Long.BYTES) {
            long suspects = suspects(Octets.get(own, start + at));
            if (suspects != 0) {
                setAgain(suspects, text, at);
            }
        }
        length += count;
        return this;
    }

    /**
     * Sets the high bit of each of eight bytes that must be checked against its char: one that is not printable ASCII,
     * or a '?', which the encoder also writes for a char outside Latin-1. It may mark other bytes too.
     */
    private static long suspects(long latin) {
        // The three terms set the high bit of a byte that is below the space, above the tilde, or '?'.
        return ((latin - ' ' * EACH) | (latin + EACH) | ((latin ^ ('?' * EACH)) - EACH)) & HIGH_BITS;
    }

    private void setAgain(long suspects, String text, int at) {
        for (long left = suspects; left != 0; left &= left - 1) {
            int index = Math.min(at + Octets.firstMarked(left), text.length() - 1);
            set(length + index, text.charAt(index));
        }
    }

    private TextBuffer appendShort(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                return append(text, 0, text.length());
            }
            bytes[length + i] = (byte) c;
        }
        length += text.length();
        return this;
    }

    public TextBuffer append(char c) {
        reserve(1);
        set(length++, c);
        return this;
    }

    public TextBuffer append(CharSequence text, int start, int end) {
        Objects.checkFromToIndex(start, end, text.length());
        reserve(end - start);
        if (text instanceof TextBuffer other) {
            copy(other, start, end);
        } else {
            for (int i = start; i < end; i++) {
                set(length + i - start, text.charAt(i));
            }
        }
        length += end - start;
        return this;
    }

    /** Copies all the bytes at once, and then sets each char that is not ASCII. */
    private void copy(TextBuffer other, int start, int end) {
        int shift = length - start;
        System.arraycopy(other.bytes, start, bytes, length, end - start);
        int unusual = firstUnusual == NOWHERE ? other.indexOfUnusual(start, end) : end;
        firstUnusual = unusual < end ? unusual + shift : firstUnusual;
        for (int i = other.asciiEnd(start, end); i < end; i = other.asciiEnd(i + 1, end)) {
            set(i + shift, other.other(i));
        }
    }

    public void appendSpace() {
        reserve(1);
        bytes[length++] = ' ';
    }

    public TextBuffer appendSpaces(int count) {
        reserve(count);
        Arrays.fill(bytes, length, length + count, (byte) ' ');
        length += count;
        return this;
    }

    private void set(int index, char c) {
        firstUnusual = c >= ' ' && c <= '~' ? firstUnusual : Math.min(firstUnusual, index);
        if (c < 0x80) {
            bytes[index] = (byte) c;
            return;
        }
        if (index / PAGE >= others.length) {
            others = Arrays.copyOf(others, bytes.length / PAGE + 1);
        }
        char[] page = others[index / PAGE];
        if (page == null) {
            page = new char[PAGE];
            others[index / PAGE] = page;
        }
        firstNotAscii = Math.min(firstNotAscii, index);
        bytes[index] = Controls.isControl(c) ? C1_CONTROL : NOT_ASCII;
        page[index % PAGE] = c;
    }

    /** Keeps the first characters only. */
    public void truncate(int newLength) {
        length = Objects.checkIndex(newLength, length + 1);
        firstNotAscii = firstNotAscii < newLength ? firstNotAscii : NOWHERE;
        firstUnusual = firstUnusual < newLength ? firstUnusual : NOWHERE;
    }

    /** Makes room for more characters. A large buffer grows by a quarter, since old and new are held at once. */
    public void reserve(int more) {
        if (more > bytes.length - SPARE - length) {
            grow(more);
        }
    }

    private void grow(int more) {
        int growth = bytes.length > LARGE ? bytes.length / 4 : bytes.length;
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, more + 256), bytes.length + growth));
    }

    /** Returns the first index of an ASCII character from {@code from} up to {@code to}, or -1. */
    public int indexOf(char wanted, int from, int to) {
        return Octets.indexOf(bytes, wanted, wanted < ' ' ? Math.max(from, firstUnusual) : from, to);
    }

    /** Returns the last index of an ASCII character from {@code from} up to {@code to}, or -1. */
    public int lastIndexOf(char wanted, int from, int to) {
        int first = wanted < ' ' ? Math.max(from, firstUnusual) : from;
        for (int end = to; end > first; end -= Long.BYTES) {
            int start = Math.max(first, end - Long.BYTES);
            int pastTheEnd = start + Long.BYTES - end;
            long marks = Octets.equalTo(Octets.get(bytes, start), wanted) << (Byte.SIZE * pastTheEnd);
            if (marks != 0) {
                return end - 1 - Long.numberOfLeadingZeros(marks) / Byte.SIZE;
            }
        }
        return -1;
    }

    /** Returns the first index from {@code from} up to {@code to} for which {@link Controls#isControl} holds, or -1. */
    public int indexOfControl(int from, int to) {
        for (int i = Math.max(from, firstUnusual); i < to; i += Long.BYTES) {
            long low = Octets.get(bytes, i) & ~HIGH_BITS;
            int found = Octets.firstMarked(~(Octets.within(low, ' ', '~') | Octets.within(low, '\t', '\t')));
            if (found < Long.BYTES) {
                return i + found < to ? i + found : -1;
            }
        }
        return -1;
    }

    /** Returns the first index from {@code from} on that is not printable ASCII. If the range has none, it is {@code to} or more. */
    public int indexOfUnusual(int from, int to) {
        return from <= firstUnusual ? firstUnusual : findUnusual(from, to);
    }

    private int findUnusual(int from, int to) {
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Octets.get(bytes, i);
            int found = Octets.firstMarked(word | ~Octets.within(word & ~HIGH_BITS, ' ', '~'));
            if (found < Long.BYTES) {
                return i + found < to ? i + found : NOWHERE;
            }
        }
        return NOWHERE;
    }

    public boolean startsWith(String text, int at) {
        if (at < 0 || text.length() > length - at) {
            return false;
        }
        // Most calls fail at the first char, and testing that outside the loop is faster.
        return text.isEmpty() || (charAt(at) == text.charAt(0) && goesOnWith(text, at));
    }

    private boolean goesOnWith(String text, int at) {
        for (int i = 1; i < text.length(); i++) {
            if (charAt(at + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public String substring(int start, int end) {
        Objects.checkFromToIndex(start, end, length);
        if (isAscii(start, end)) {
            return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        }
        char[] chars = new char[end - start];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) bytes[start + i];
        }
        for (int i = asciiEnd(start, end); i < end; i = asciiEnd(i + 1, end)) {
            chars[i - start] = other(i);
        }
        return new String(chars);
    }

    public String substring(int start) {
        return substring(start, length);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    @Override
    public String toString() {
        return substring(0, length);
    }
}
