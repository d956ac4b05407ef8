package io.github.logdye.internal.text;

import io.github.logdye.style.Style;
import java.util.Arrays;

/**
 * Layers ranges that have links, or cross too deeply for a stack. Each range is a leaf, from outermost to innermost, and
 * each node holds its open leaves layered, so opening or closing one takes logarithmic time.
 */
final class LayerTree {
    private final RangeList ranges;
    private final int[] openingOrder;
    private final int[] rangeAtLeaf;
    private final int[] leafOfRange;
    private final Style[] nodes;

    LayerTree(RangeList ranges, int[] openingOrder) {
        this.ranges = ranges;
        this.openingOrder = openingOrder;
        int count = ranges.size();
        // What ends later is further out; of equal ends, what opened first.
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            keys[i] = (long) -ranges.end(openingOrder[i]) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        rangeAtLeaf = new int[count];
        leafOfRange = new int[count];
        for (int leaf = 0; leaf < count; leaf++) {
            rangeAtLeaf[leaf] = openingOrder[(int) keys[leaf]];
            leafOfRange[rangeAtLeaf[leaf]] = leaf;
        }
        nodes = new Style[4 * Integer.highestOneBit(count)];
        Arrays.fill(nodes, Style.NONE);
    }

    void addRuns(int from, int length, Runs runs) {
        int opened = 0;
        int innermost = rangeAtLeaf.length - 1;
        for (int position = from; position < length; ) {
            for (; opened < rangeAtLeaf.length && ranges.start(openingOrder[opened]) <= position; opened++) {
                set(leafOfRange[openingOrder[opened]], ranges.style(openingOrder[opened]));
            }
            for (; innermost >= 0 && ranges.end(rangeAtLeaf[innermost]) <= position; innermost--) {
                set(innermost, Style.NONE);
            }
            int next = Math.min(
                    opened < rangeAtLeaf.length ? ranges.start(openingOrder[opened]) : length,
                    innermost >= 0 ? ranges.end(rangeAtLeaf[innermost]) : length);
            runs.add(next, nodes[1]);
            position = next;
        }
    }

    private void set(int leaf, Style style) {
        int node = nodes.length / 2 + leaf;
        nodes[node] = style;
        for (node /= 2; node > 0; node /= 2) {
            nodes[node] = nodes[2 * node + 1].over(nodes[2 * node]);
        }
    }
}
