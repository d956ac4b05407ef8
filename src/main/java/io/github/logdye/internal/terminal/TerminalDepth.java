package io.github.logdye.internal.terminal;

import io.github.logdye.style.ColorDepth;
import java.util.List;
import java.util.Locale;

/** Reads from the environment how many colours the terminal shows. */
final class TerminalDepth {
    /** Over ssh, {@code TERM} is usually all that arrives. */
    private static final List<String> TRUE_COLOR_TERMS =
            List.of("alacritty", "foot", "wezterm", "xterm-ghostty", "xterm-kitty");

    private static final List<String> TRUE_COLOR_PROGRAMS =
            List.of("ghostty", "Hyper", "iTerm.app", "mintty", "vscode", "WezTerm");

    private TerminalDepth() {}

    static ColorDepth of(Host host) {
        String colorTerm = host.variable("COLORTERM").toLowerCase(Locale.ROOT);
        String term = host.variable("TERM").toLowerCase(Locale.ROOT);
        if (namesTrueColor(colorTerm) || namesTrueColor(term) || TRUE_COLOR_TERMS.contains(term)) {
            return ColorDepth.TRUE_COLOR;
        }
        // Inside screen these two are inherited from the terminal outside, which may show more than screen passes on.
        if (!term.startsWith("screen")) {
            String program = host.variable("TERM_PROGRAM");
            if (TRUE_COLOR_PROGRAMS.contains(program)
                    || !host.variable("WT_SESSION").isEmpty()) {
                return ColorDepth.TRUE_COLOR;
            }
            if (program.equals("Apple_Terminal")) {
                return ColorDepth.ANSI_256;
            }
        }
        return term.contains("256") || colorTerm.contains("256") ? ColorDepth.ANSI_256 : ColorDepth.ANSI_16;
    }

    private static boolean namesTrueColor(String value) {
        return value.endsWith("truecolor") || value.endsWith("24bit") || value.endsWith("-direct");
    }
}
