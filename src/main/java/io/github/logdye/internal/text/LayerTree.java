package io.github.logdye.internal.text;

import io.github.logdye.style.Style;
import java.util.Arrays;

/**
 * Layers spans that cross. Each span is a leaf, from outermost to innermost, and each node holds its open leaves
 * layered, so opening or closing one takes logarithmic time.
 */
final class LayerTree {
    private final Span[] opening;
    private final int[] endAtLeaf;
    private final int[] leafOfSpan;
    private final Style[] nodes;

    /** Takes the spans in the order in which they open. */
    LayerTree(Span[] opening) {
        this.opening = opening;
        // What ends later is further out; of equal ends, what opened first.
        long[] keys = new long[opening.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) -opening[i].end() << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        endAtLeaf = new int[keys.length];
        leafOfSpan = new int[keys.length];
        for (int leaf = 0; leaf < keys.length; leaf++) {
            endAtLeaf[leaf] = opening[(int) keys[leaf]].end();
            leafOfSpan[(int) keys[leaf]] = leaf;
        }
        nodes = new Style[4 * Integer.highestOneBit(keys.length)];
        Arrays.fill(nodes, Style.NONE);
    }

    void addRuns(int from, Runs runs) {
        int opened = 0;
        int innermost = opening.length - 1;
        for (int position = from; position < endAtLeaf[0]; ) {
            for (; opened < opening.length && opening[opened].start() <= position; opened++) {
                set(leafOfSpan[opened], opening[opened].style());
            }
            for (; endAtLeaf[innermost] <= position; innermost--) {
                set(innermost, Style.NONE);
            }
            position = opened < opening.length
                    ? Math.min(opening[opened].start(), endAtLeaf[innermost])
                    : endAtLeaf[innermost];
            runs.addUpTo(position, nodes[1]);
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
