package io.github.logdye.cli.json;

import io.github.logdye.cli.json.JsonTree.JsonType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Keeps the plans for the latest shapes of object, since a log has only a few. Not thread-safe. */
final class RecentPlans {
    private static final int MOST = 16;
    private static final int MOST_VALUES = 128;
    private static final int LONGEST_KEY = 128;

    /** All that a plan goes by: the key and the type of each value, and the next in its parent, which gives the nesting. */
    private static final class ObjectShape {
        final byte[][] keys;
        final JsonType[] types;
        final int[] nexts;
        final FieldPlan plan;

        ObjectShape(JsonTree tree, FieldPlan plan) {
            this.plan = plan;
            keys = new byte[tree.count()][];
            types = new JsonType[keys.length];
            nexts = new int[keys.length];
            for (int value = 0; value < keys.length; value++) {
                keys[value] = tree.writtenKey(value);
                types[value] = tree.type(value);
                nexts[value] = tree.next(value);
            }
        }

        boolean isOf(JsonTree tree) {
            boolean isSame = tree.count() == keys.length;
            for (int value = 0; isSame && value < keys.length; value++) {
                isSame = tree.type(value) == types[value]
                        && tree.next(value) == nexts[value]
                        && tree.hasWrittenKey(value, keys[value]);
            }
            return isSame;
        }

        /** A '?' in a key may stand for any other character. */
        boolean isWorthKeeping() {
            for (byte[] key : keys) {
                if (key.length > LONGEST_KEY || new String(key, StandardCharsets.ISO_8859_1).contains("?")) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The latest is the first. */
    private final List<ObjectShape> shapes = new ArrayList<>();

    /** Takes a tree that has just read an object. */
    FieldPlan of(JsonTree tree) {
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i).isOf(tree)) {
                if (i > 0) {
                    shapes.add(0, shapes.remove(i));
                }
                return shapes.get(0).plan;
            }
        }
        return planAndKeep(tree);
    }

    private FieldPlan planAndKeep(JsonTree tree) {
        FieldPlan plan = new FieldPlan(tree);
        ObjectShape shape = tree.count() > MOST_VALUES ? null : new ObjectShape(tree, plan);
        if (shape != null && shape.isWorthKeeping()) {
            if (shapes.size() == MOST) {
                shapes.remove(MOST - 1);
            }
            shapes.add(0, shape);
        }
        return plan;
    }
}
