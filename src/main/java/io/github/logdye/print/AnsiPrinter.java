package io.github.logdye.print;

import io.github.logdye.internal.styled.PrintRun;
import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes SGR codes and OSC 8 links: one sequence for each change, with only the attributes that differ. */
final class AnsiPrinter extends RememberingPrinter {
    private static final Modifier[] MODIFIERS = Modifier.values();
    private static final String[] OPEN_CODES = {"1", "2", "3", "4", "5", "7", "8", "9"};
    private static final String[] CLOSE_CODES = {"22", "22", "23", "24", "25", "27", "28", "29"};
    private static final int FOREGROUND = 30;
    private static final int BACKGROUND = 40;
    private static final Printer ANSI_16 = new AnsiPrinter(ColorDepth.ANSI_16);
    private static final Printer ANSI_256 = new AnsiPrinter(ColorDepth.ANSI_256);
    private static final Printer TRUE_COLOR = new AnsiPrinter(ColorDepth.TRUE_COLOR);

    private final ColorDepth depth;

    private AnsiPrinter(ColorDepth depth) {
        this.depth = depth;
    }

    static Printer of(ColorDepth depth) {
        return depth == ColorDepth.ANSI_16 ? ANSI_16 : depth == ColorDepth.ANSI_256 ? ANSI_256 : TRUE_COLOR;
    }

    @Override
    public String format() {
        return "ansi";
    }

    @Override
    public String print(StyledText text) {
        return text.spans().isEmpty()
                ? text.toString()
                : new PrintRun(null, this::change).text(text).finish();
    }

    @Override
    String spell(Style from, Style to) {
        String codes =
                depth == ColorDepth.ANSI_16 ? codes(SixteenColors.of(from), SixteenColors.of(to)) : codes(from, to);
        String link = to.link();
        if (Objects.equals(from.link(), link)) {
            return codes;
        }
        return (from.link() == null ? "" : hyperlink("")) + codes + (link == null ? "" : hyperlink(link));
    }

    private String codes(Style previous, Style to) {
        StringJoiner codes = new StringJoiner(";", "\033[", "m").setEmptyValue("");
        Style from = previous;
        if (to.isReset() && !from.isReset()) {
            codes.add("0");
            from = Style.NONE;
        }
        // SGR 22 ends both bold and dim: whichever should stay has to be set anew.
        if (ends(Modifier.BOLD, from, to) || ends(Modifier.DIM, from, to)) {
            codes.add("22");
            from = from.without(Modifier.BOLD).without(Modifier.DIM);
        }
        for (int i = 0; i < MODIFIERS.length; i++) {
            if (from.has(MODIFIERS[i]) != to.has(MODIFIERS[i])) {
                codes.add(to.has(MODIFIERS[i]) ? OPEN_CODES[i] : CLOSE_CODES[i]);
            }
        }
        addColor(from.foreground(), to.foreground(), FOREGROUND, codes);
        addColor(from.background(), to.background(), BACKGROUND, codes);
        return codes.toString();
    }

    private static boolean ends(Modifier modifier, Style from, Style to) {
        return from.has(modifier) && !to.has(modifier);
    }

    private void addColor(@Nullable Color from, @Nullable Color to, int plane, StringJoiner codes) {
        if (Objects.equals(from, to)) {
            return;
        }
        Color color = to == null ? Color.DEFAULT : to.degrade(depth);
        int index = color.index();
        if (color.kind() == Color.Kind.SLOT) {
            codes.add(Integer.toString(index < 8 ? plane + index : plane + 60 + index - 8));
        } else if (color.kind() == Color.Kind.INDEXED) {
            codes.add((plane + 8) + ";5;" + index);
        } else if (color.kind() == Color.Kind.RGB) {
            int rgb = color.toRgb();
            codes.add((plane + 8) + ";2;" + (rgb >> 16) + ";" + (rgb >> 8 & 0xff) + ";" + (rgb & 0xff));
        } else {
            codes.add(Integer.toString(plane + 9));
        }
    }

    // OSC 8 takes printable ASCII only, which also keeps a URL from ending the sequence early.
    private static String hyperlink(String url) {
        StringBuilder sequence = new StringBuilder("\033]8;;");
        for (byte b : url.getBytes(StandardCharsets.UTF_8)) {
            if (b > ' ' && b < 0x7f) {
                sequence.append((char) b);
            } else {
                sequence.append('%').append("0123456789ABCDEF".charAt(b >> 4 & 15));
                sequence.append("0123456789ABCDEF".charAt(b & 15));
            }
        }
        return sequence.append("\033\\").toString();
    }
}
