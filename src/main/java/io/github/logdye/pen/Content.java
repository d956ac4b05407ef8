package io.github.logdye.pen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What was written to a pen: an immutable sequence of pieces, each of which adds itself to a layout. It is a tree whose
 * parts are shared, so that adding a piece or a whole other pen takes constant time.
 */
final class Content {
    /** Where content leaves the cursor in plain text. */
    enum Cursor {
        UNMOVED,
        AT_LINE_START,
        WITHIN_LINE
    }

    /** A rectangle within a line, with a margin (often empty) that is repeated to the left of each of its rows. */
    private record Block(Content margin, Content body) implements Consumer<PenLayout> {
        @Override
        public void accept(PenLayout layout) {
            layout.block(margin, body);
        }
    }

    /** Keeps the text that a role adds, such as its prefix, and drops the styles and links. */
    private record Unformatted(Consumer<PenLayout> piece) implements Consumer<PenLayout> {
        @Override
        public void accept(PenLayout layout) {
            piece.accept(layout.unformatted());
        }
    }

    static final Content EMPTY = of(layout -> {}, 0, 0, Cursor.UNMOVED);

    // Either one piece, or two halves. The second half of a whole content is one piece, where amending finds it.
    private final @Nullable Consumer<PenLayout> piece;
    private final Content first;
    private final Content second;

    /** What counts towards a pen's limit: the characters, and one for each piece that holds others. */
    final long length;

    /** How deeply pieces are nested in others. */
    final int depth;

    final Cursor cursor;

    private Content(Consumer<PenLayout> piece, long length, int depth, Cursor cursor) {
        this.piece = piece;
        this.first = this;
        this.second = this;
        this.length = PenLimits.checkLength(length);
        this.depth = PenLimits.checkDepth(depth);
        this.cursor = cursor;
    }

    private Content(Content first, Content second) {
        this.piece = null;
        this.first = first;
        this.second = second;
        this.length = PenLimits.checkLength(first.length + second.length);
        this.depth = Math.max(first.depth, second.depth);
        this.cursor = second.cursor == Cursor.UNMOVED ? first.cursor : second.cursor;
    }

    static Content of(Consumer<PenLayout> piece, long length, int depth, Cursor cursor) {
        return new Content(piece, length, depth, cursor);
    }

    static Content block(Content margin, Content body) {
        int depth = 1 + Math.max(margin.depth, body.depth);
        return of(new Block(margin, body), 1 + margin.length + body.length, depth, Cursor.WITHIN_LINE);
    }

    Content plus(Content other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Content(other.piece != null ? this : new Content(this, other.first), other.second);
    }

    /** Adds content at the end of the innermost trailing block. */
    Content amended(Content other) {
        if (second.piece instanceof Block last) {
            return (piece == null ? first : EMPTY).plus(block(last.margin, last.body.amended(other)));
        }
        return plus(other);
    }

    Content withoutFormatting() {
        Content bare = EMPTY;
        for (Content one : pieces()) {
            if (one.piece instanceof Block block) {
                bare = bare.plus(block(block.margin.withoutFormatting(), block.body.withoutFormatting()));
            } else if (one.piece != null) {
                boolean isBare = one.piece instanceof Unformatted;
                bare = bare.plus(isBare ? one : of(new Unformatted(one.piece), one.length, one.depth, one.cursor));
            }
        }
        return bare;
    }

    void addTo(PenLayout layout) {
        for (Content one : pieces()) {
            if (one.piece != null) {
                one.piece.accept(layout);
            }
        }
    }

    /** The tree may be as deep as it is long, so this does not recurse. */
    private Iterable<Content> pieces() {
        Deque<Content> pieces = new ArrayDeque<>();
        Deque<Content> waiting = new ArrayDeque<>();
        for (Content node = this; node != null; node = waiting.poll()) {
            if (node.piece != null) {
                pieces.add(node);
            } else {
                waiting.push(node.second);
                waiting.push(node.first);
            }
        }
        return pieces;
    }

    boolean isEmpty() {
        return length == 0;
    }

    boolean isOneBlock() {
        return piece instanceof Block block && block.margin.isEmpty();
    }
}
