package io.github.logdye.pen;

import io.github.logdye.Theme;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** One immutable thing that was written to a pen. A {@link FormatView} gives it its final text and styles. */
public sealed interface Piece {
    /** Where a piece leaves the cursor in plain text. */
    enum Cursor {
        UNMOVED,
        AT_LINE_START,
        WITHIN_LINE
    }

    /** Returns the size that counts towards a pen's limit: the characters, plus one for a piece that holds others. */
    long length();

    /** Returns how deeply other pieces are nested in this one: 0 if it holds none. */
    int depth();

    Cursor cursor();

    Piece withoutFormatting();

    /**
     * Text, which may hold line ends.
     *
     * @param styles tokens and roles, or ""
     * @param url where the text links to, or ""
     * @param formatted false to drop the colours and the link, but keep the text that a role adds, such as its prefix
     */
    record Text(StyledText text, String styles, String url, boolean formatted) implements Piece {
        @Override
        public long length() {
            return (long) text.toString().length() + url.length();
        }

        @Override
        public int depth() {
            return 0;
        }

        @Override
        public Cursor cursor() {
            return url.isEmpty() && text.toString().endsWith("\n") ? Cursor.AT_LINE_START : Cursor.WITHIN_LINE;
        }

        @Override
        public Text withoutFormatting() {
            return new Text(text, styles, url, false);
        }
    }

    /** A rectangle within a line, with a margin (often empty) that is repeated to the left of each of its rows. */
    record Block(Content margin, Content body) implements Piece {
        @Override
        public long length() {
            return 1 + margin.length() + body.length();
        }

        @Override
        public int depth() {
            return 1 + Math.max(margin.depth(), body.depth());
        }

        @Override
        public Cursor cursor() {
            return Cursor.WITHIN_LINE;
        }

        @Override
        public Piece withoutFormatting() {
            return new Block(margin.withoutFormatting(), body.withoutFormatting());
        }
    }

    /** Content that depends on the format. It flows with the text around it. */
    record Alternatives(Map<String, Content> byFormat, Content fallback) implements Piece {
        Content in(String format) {
            return byFormat.getOrDefault(format, fallback);
        }

        @Override
        public long length() {
            return 1
                    + fallback.length()
                    + byFormat.values().stream().mapToLong(Content::length).sum();
        }

        @Override
        public int depth() {
            return 1 + byFormat.values().stream().mapToInt(Content::depth).reduce(fallback.depth(), Math::max);
        }

        @Override
        public Cursor cursor() {
            return in(FormatView.TEXT).cursor();
        }

        @Override
        public Piece withoutFormatting() {
            Map<String, Content> bare = new HashMap<>();
            for (Map.Entry<String, Content> entry : byFormat.entrySet()) {
                bare.put(entry.getKey(), entry.getValue().withoutFormatting());
            }
            return new Alternatives(bare, fallback.withoutFormatting());
        }
    }

    /** Content that a function makes each time the pen is printed, from the theme for that format. */
    record FromTheme(Function<Theme, Content> content) implements Piece {
        @Override
        public long length() {
            return 1;
        }

        @Override
        public int depth() {
            return 1;
        }

        @Override
        public Cursor cursor() {
            return Cursor.WITHIN_LINE;
        }

        @Override
        public Piece withoutFormatting() {
            return new FromTheme(theme -> content.apply(theme).withoutFormatting());
        }
    }

    /**
     * Both readings of a call such as {@code append("red", "text")}, whose style may come first or last. The choice
     * waits until printing, since it depends on which roles the theme has.
     */
    record EitherOrder(Text styleFirst, Text textFirst) implements Piece {
        @Override
        public long length() {
            return Math.max(styleFirst.length(), textFirst.length());
        }

        @Override
        public int depth() {
            return 0;
        }

        @Override
        public Cursor cursor() {
            // Whichever string ends with a line end is the text.
            return textFirst.cursor() == Cursor.AT_LINE_START ? Cursor.AT_LINE_START : styleFirst.cursor();
        }

        @Override
        public Piece withoutFormatting() {
            return new EitherOrder(styleFirst.withoutFormatting(), textFirst.withoutFormatting());
        }
    }

    /**
     * How one column of a table is laid out.
     *
     * @param width 0 for that of the widest cell
     * @param roomOnLeft the share of a line's spare room that goes before it, from 0 to 1
     */
    record Column(int width, double roomOnLeft) {}

    /** A table, which is a rectangle within a line, like a block. No row has more cells than there are columns. */
    record Grid(List<List<Content>> rows, List<Column> columns, int gap, long length, int depth) implements Piece {
        /** Computes the length and depth once, since they are read whenever this table's pen is added to another. */
        public static Grid of(List<List<Content>> rows, List<Column> columns, int gap) {
            long room = columns.stream()
                    .mapToLong(column -> (long) column.width() + gap)
                    .sum();
            long length = rows.size() * (1 + room);
            int depth = 0;
            for (List<Content> row : rows) {
                for (Content cell : row) {
                    length += 1 + cell.length();
                    depth = Math.max(depth, cell.depth());
                }
            }
            return new Grid(rows, columns, gap, length, 1 + depth);
        }

        @Override
        public Cursor cursor() {
            return Cursor.WITHIN_LINE;
        }

        @Override
        public Piece withoutFormatting() {
            List<List<Content>> bare = new ArrayList<>();
            for (List<Content> row : rows) {
                List<Content> cells = new ArrayList<>();
                for (Content cell : row) {
                    cells.add(cell.withoutFormatting());
                }
                bare.add(cells);
            }
            return new Grid(bare, columns, gap, length, depth);
        }
    }

    /** Output for one format, which is neither escaped nor measured. */
    record Raw(String format, int width, int height, Supplier<String> content) implements Piece {
        @Override
        public long length() {
            return 1L + width + height;
        }

        @Override
        public int depth() {
            return 0;
        }

        @Override
        public Cursor cursor() {
            return format.equals(FormatView.TEXT) ? Cursor.WITHIN_LINE : Cursor.UNMOVED;
        }

        @Override
        public Piece withoutFormatting() {
            return this;
        }
    }
}
