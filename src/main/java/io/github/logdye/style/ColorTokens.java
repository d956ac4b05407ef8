package io.github.logdye.style;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the lower-case tokens that name a colour. */
final class ColorTokens {
    static final List<String> SLOTS = List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

    private static final String CSS = "css:";
    private static final String XTERM = "xterm:";
    private static final int GREY_STEPS = 22;

    /** The names that come before those of CSS and xterm, whose tables most programs so never load. */
    private static final Map<String, Color> OWN = new LinkedHashMap<>();

    static {
        OWN.put("gray", Color.slot(8));
        OWN.put("grey", Color.slot(8));
        OWN.put("default", Color.DEFAULT);
        OWN.put("hashed", Color.HASHED);
        for (int slot = 0; slot < SLOTS.size(); slot++) {
            OWN.put(SLOTS.get(slot), Color.slot(slot));
            OWN.put(SLOTS.get(slot) + "-bright", Color.slot(slot + 8));
        }
        for (int step = 1; step <= GREY_STEPS; step++) {
            OWN.put((step < 10 ? "gray0" : "gray") + step, Color.indexed(232 + step));
        }
    }

    private ColorTokens() {}

    /** Either spelling of grey will do. Where both name a colour, as gray11 and grey11 do, each keeps its own. */
    static @Nullable Color parse(String token) {
        Color color = parseAsSpelt(token);
        if (color != null) {
            return color;
        }
        return parseAsSpelt(token.contains("gray") ? token.replace("gray", "grey") : token.replace("grey", "gray"));
    }

    private static @Nullable Color parseAsSpelt(String token) {
        if (token.startsWith("#")) {
            return hex(token.substring(1));
        }
        if (token.startsWith("*")) {
            int[] steps = triple(token.substring(1), 5);
            return steps == null ? null : Color.indexed(16 + 36 * steps[0] + 6 * steps[1] + steps[2]);
        }
        if (token.indexOf(',') >= 0) {
            boolean wrapped = token.startsWith("rgb(") && token.endsWith(")");
            int[] rgb = triple(wrapped ? token.substring(4, token.length() - 1) : token, 255);
            return rgb == null ? null : Color.rgb(rgb[0], rgb[1], rgb[2]);
        }
        if (token.startsWith(CSS)) {
            return ColorNames.CSS.get(token.substring(CSS.length()));
        }
        if (token.startsWith(XTERM)) {
            String name = token.substring(XTERM.length());
            int index = number(name, 10, 255);
            return index >= 0 ? Color.indexed(index) : ColorNames.XTERM.get(name);
        }
        Color own = OWN.getOrDefault(token, OWN.get(token.replace("bright", "-bright")));
        return own != null ? own : ColorNames.CSS.getOrDefault(token, ColorNames.XTERM.get(token));
    }

    private static @Nullable Color hex(String digits) {
        int value = digits.length() == 3 || digits.length() == 6 ? number(digits, 16, 0xffffff) : -1;
        if (value < 0) {
            return null;
        }
        return digits.length() == 6
                ? Color.ofRgb(value)
                : Color.rgb((value >> 8) * 17, (value >> 4 & 15) * 17, (value & 15) * 17);
    }

    private static int @Nullable [] triple(String list, int max) {
        String[] parts = list.split(",", -1);
        if (parts.length != 3) {
            return null;
        }
        int[] values = new int[3];
        for (int i = 0; i < 3; i++) {
            values[i] = number(parts[i].strip(), 10, max);
            if (values[i] < 0) {
                return null;
            }
        }
        return values;
    }

    /** Returns -1 for anything but ASCII digits up to max; Integer.parseInt would take signs and other scripts. */
    private static int number(String digits, int radix, int max) {
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            int digit = c < 128 ? Character.digit(c, radix) : -1;
            value = value * radix + digit;
            if (digit < 0 || value > max) {
                return -1;
            }
        }
        return digits.isEmpty() ? -1 : value;
    }

    /** Describes the right form of a numeric token that did not parse; null if the token is a name. */
    static @Nullable String expectedForm(String token) {
        if (token.startsWith("#")) {
            return "a hex colour has 3 or 6 digits, as in \"#f00\" or \"#ff0000\"";
        }
        if (token.startsWith("*")) {
            return "a cube colour has three whole numbers from 0 to 5, as in \"*5,0,0\"";
        }
        if (token.startsWith(XTERM) && startsLikeNumber(token.substring(XTERM.length()))) {
            return "a palette index is from 0 to 255, as in \"xterm:208\"";
        }
        if ((token.startsWith("gray") || token.startsWith("grey")) && startsLikeNumber(token.substring(4))) {
            return "a grey is a step from \"gray01\" to \"gray22\", or one of xterm's, such as \"gray50\"";
        }
        if (token.startsWith("rgb(") || startsLikeNumber(token)) {
            return "an RGB colour has three whole numbers from 0 to 255, as in \"255,0,0\" or \"rgb(255,0,0)\"";
        }
        return null;
    }

    private static boolean startsLikeNumber(String token) {
        return !token.isEmpty() && "0123456789-+.".indexOf(token.charAt(0)) >= 0;
    }

    /** Lists the names that a misspelt token may have meant, the likeliest first. */
    static List<String> names(String misspelt) {
        List<String> names = new ArrayList<>(OWN.keySet());
        boolean qualified = misspelt.indexOf(':') >= 0;
        for (String name : ColorNames.CSS.keySet()) {
            names.add(qualified ? CSS + name : name);
        }
        for (String name : ColorNames.XTERM.keySet()) {
            names.add(qualified ? XTERM + name : name);
        }
        return names;
    }
}
