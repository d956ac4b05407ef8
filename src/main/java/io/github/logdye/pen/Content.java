package io.github.logdye.pen;

import io.github.logdye.pen.Piece.Block;
import io.github.logdye.pen.Piece.Cursor;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of pieces. It is a tree whose parts are shared, so that adding a piece or a whole other pen
 * takes constant time, and still no later change to that pen shows here.
 */
public final class Content {
    public static final Content EMPTY = new Content();

    // The pieces are those of "first", those of "second", then "last". The root has a last piece unless it is EMPTY.
    private final Content first;
    private final Content second;
    private final @Nullable Piece last;

    private final long length;
    private final int depth;
    private final Cursor cursor;

    private Content() {
        first = this;
        second = this;
        last = null;
        length = 0;
        depth = 0;
        cursor = Cursor.UNMOVED;
    }

    private Content(Content first, Content second, @Nullable Piece last) {
        this.first = first;
        this.second = second;
        this.last = last;
        length = first.length + second.length + (last == null ? 0 : last.length());
        depth = Math.max(Math.max(first.depth, second.depth), last == null ? 0 : last.depth());
        cursor = later(later(first.cursor, second.cursor), last == null ? Cursor.UNMOVED : last.cursor());
        PenLimits.checkLength(length);
        PenLimits.checkDepth(depth);
    }

    private static Cursor later(Cursor earlier, Cursor later) {
        return later == Cursor.UNMOVED ? earlier : later;
    }

    public Content plus(Piece piece) {
        return new Content(this, EMPTY, piece);
    }

    public Content plus(Content other) {
        if (isEmpty() || other.last == null) {
            return isEmpty() ? other : this;
        }
        // The last piece stays at the top, where amending finds it.
        return new Content(this, new Content(other.first, other.second, null), other.last);
    }

    /** Adds content at the end of the innermost trailing block. */
    public Content amended(Content other) {
        return last instanceof Block block
                ? new Content(
                        first, second, new Block(block.margin(), block.body().amended(other)))
                : plus(other);
    }

    public Content withoutFormatting() {
        Content bare = EMPTY;
        for (Piece piece : pieces()) {
            bare = bare.plus(piece.withoutFormatting());
        }
        return bare;
    }

    /** Lists the pieces in order. The tree may be as deep as it is long, so this does not recurse. */
    Iterable<Piece> pieces() {
        Deque<Piece> pieces = new ArrayDeque<>();
        Deque<Content> waiting = new ArrayDeque<>();
        waiting.push(this);
        while (!waiting.isEmpty()) {
            Content node = waiting.pop();
            if (node.last != null) {
                pieces.addFirst(node.last);
            }
            if (!node.isEmpty()) {
                waiting.push(node.first);
                waiting.push(node.second);
            }
        }
        return pieces;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public boolean isOneBlock() {
        return first.isEmpty()
                && second.isEmpty()
                && last instanceof Block block
                && block.margin().isEmpty();
    }

    long length() {
        return length;
    }

    int depth() {
        return depth;
    }

    public Cursor cursor() {
        return cursor;
    }
}
