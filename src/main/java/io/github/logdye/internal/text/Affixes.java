package io.github.logdye.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A prefix and a suffix for a range of a canvas. Once they are inserted, that range covers them, and so do the ranges
 * around it. Where two ranges share an edge, the one that was added first is the outer one.
 */
public record Affixes(int range, RangedText prefix, RangedText suffix) {
    private record Insertion(long edge, RangedText text) implements Comparable<Insertion> {
        @Override
        public int compareTo(Insertion other) {
            return Long.compare(edge, other.edge);
        }

        int position() {
            return (int) (edge >>> Integer.SIZE);
        }
    }

    /** Inserts them all in one pass. The ranges from {@code firstMovable} on move along. */
    public static void insert(List<Affixes> all, Canvas canvas, int firstMovable) {
        RangeList ranges = canvas.ranges();
        List<Insertion> insertions = new ArrayList<>();
        for (Affixes affixes : all) {
            insertions.add(new Insertion(startEdge(ranges, affixes.range), affixes.prefix));
            insertions.add(new Insertion(endEdge(ranges, affixes.range), affixes.suffix));
        }
        if (insertions.isEmpty()) {
            return;
        }
        insertions.sort(null);
        long[] edges = new long[insertions.size()];
        int[] insertedBefore = new int[edges.length + 1];
        int count = ranges.size();
        // A rewrite would leave inserted text outside every range that ends there, so it is given none to move.
        Rewrite rewrite = canvas.rewrite(insertions.get(0).position(), count);
        for (int i = 0; i < edges.length; i++) {
            Insertion insertion = insertions.get(i);
            String text = insertion.text().toString();
            edges[i] = insertion.edge();
            insertedBefore[i + 1] = insertedBefore[i] + text.length();
            rewrite.replace(insertion.position(), insertion.position(), text);
        }
        rewrite.finish();
        for (int range = firstMovable; range < count; range++) {
            int start = ranges.start(range) + insertedBefore[countBelow(edges, startEdge(ranges, range))];
            int end = ranges.end(range) + insertedBefore[countBelow(edges, endEdge(ranges, range) + 1)];
            ranges.move(range, start, Math.max(start, end));
        }
        for (int i = 0; i < edges.length; i++) {
            insertions.get(i).text().addRangesTo(ranges, insertions.get(i).position() + insertedBefore[i]);
        }
    }

    // Edges sort by position. At one position the ends come first, from inner to outer, and then the starts, from
    // outer.
    private static long startEdge(RangeList ranges, int range) {
        return ((long) ranges.start(range) << Integer.SIZE) + Integer.MAX_VALUE + 1 + range;
    }

    private static long endEdge(RangeList ranges, int range) {
        return ((long) ranges.end(range) << Integer.SIZE) + Integer.MAX_VALUE - range;
    }

    private static int countBelow(long[] sorted, long edge) {
        int found = Arrays.binarySearch(sorted, edge);
        return found < 0 ? -found - 1 : found;
    }
}
