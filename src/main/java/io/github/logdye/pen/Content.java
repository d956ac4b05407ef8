package io.github.logdye.pen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * What was written to a pen: an immutable sequence of pieces, each of which adds itself to a layout. It is a tree whose
 * parts are shared, so that adding a piece or a whole other pen takes constant time.
 *
 * @param length what counts towards a pen's limit: the characters, and one for each piece that holds others
 * @param depth how deeply pieces are nested in others
 */
record Content(Consumer<PenLayout> piece, long length, int depth, Cursor cursor) {
    /** Where content leaves the cursor in plain text. */
    enum Cursor {
        UNMOVED,
        AT_LINE_START,
        WITHIN_LINE
    }

    /** Two contents in a row. At the top of a tree the last is no pair itself, so amending finds the last piece. */
    private record Halves(Content first, Content last) implements Consumer<PenLayout> {
        @Override
        public void accept(PenLayout layout) {
            for (Content one : piecesOf(first, last)) {
                one.piece.accept(layout);
            }
        }
    }

    /** A rectangle within a line, with a margin (often empty) that is repeated to the left of each of its rows. */
    private record Block(Content margin, Content body) implements Consumer<PenLayout> {
        @Override
        public void accept(PenLayout layout) {
            Sheet lines = layout.inner(body);
            if (!margin.isEmpty()) {
                layout.sheet().paste(layout.inner(margin).repeated(lines.height()));
            }
            layout.sheet().paste(lines);
        }
    }

    /** Keeps the text that a role adds, such as its prefix, and drops the styles and links. */
    private record Unformatted(Consumer<PenLayout> piece) implements Consumer<PenLayout> {
        @Override
        public void accept(PenLayout layout) {
            piece.accept(new PenLayout(layout.printing(), layout.sheet(), false));
        }
    }

    static final Content EMPTY = new Content(layout -> {}, 0, 0, Cursor.UNMOVED);

    Content {
        PenLimits.checkLength(length);
        PenLimits.checkDepth(depth);
    }

    static Content block(Content margin, Content body) {
        int depth = 1 + Math.max(margin.depth, body.depth);
        return new Content(new Block(margin, body), 1 + margin.length + body.length, depth, Cursor.WITHIN_LINE);
    }

    Content plus(Content other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return other.piece instanceof Halves halves ? before(halves.first).before(halves.last) : before(other);
    }

    private Content before(Content last) {
        Cursor end = last.cursor == Cursor.UNMOVED ? cursor : last.cursor;
        return new Content(new Halves(this, last), length + last.length, Math.max(depth, last.depth), end);
    }

    /** Adds content at the end of the innermost trailing block. */
    Content amended(Content other) {
        if (piece instanceof Halves halves) {
            return halves.first.plus(halves.last.amended(other));
        }
        return piece instanceof Block last ? block(last.margin, last.body.amended(other)) : plus(other);
    }

    Content withoutFormatting() {
        Content bare = EMPTY;
        for (Content one : piecesOf(this)) {
            if (one.piece instanceof Block block) {
                bare = bare.plus(block(block.margin.withoutFormatting(), block.body.withoutFormatting()));
            } else {
                Consumer<PenLayout> plain = one.piece instanceof Unformatted ? one.piece : new Unformatted(one.piece);
                bare = bare.plus(new Content(plain, one.length, one.depth, one.cursor));
            }
        }
        return bare;
    }

    /** A tree may be as deep as it is long, so this does not recurse. */
    private static List<Content> piecesOf(Content... trees) {
        List<Content> pieces = new ArrayList<>();
        Deque<Content> waiting = new ArrayDeque<>(List.of(trees));
        for (Content node = waiting.poll(); node != null; node = waiting.poll()) {
            if (node.piece instanceof Halves halves) {
                waiting.push(halves.last);
                waiting.push(halves.first);
            } else {
                pieces.add(node);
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
