package io.github.logdye.internal.theme;

import io.github.logdye.internal.text.StandIns;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Swaps the symbols that Logdye and its themes add for ASCII where the output's charset lacks them, and would print "?". */
public record Symbols(Charset charset) {
    public static final Symbols ALL = new Symbols(StandardCharsets.UTF_8);

    public String ellipsis() {
        return has('…') ? "…" : "...";
    }

    public String fit(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char standIn = StandIns.forSymbol(chars[i]);
            chars[i] = standIn == chars[i] || has(chars[i]) ? chars[i] : standIn;
        }
        return new String(chars);
    }

    public Decoration fit(Decoration decoration) {
        if (!decoration.hasAffix() || charset.equals(StandardCharsets.UTF_8)) {
            return decoration;
        }
        return new Decoration(fit(decoration.prefix()), fit(decoration.suffix()), decoration.format());
    }

    private @Nullable Part fit(@Nullable Part affix) {
        return affix instanceof Fixed fixed && fixed.value() instanceof String text ? new Fixed(fit(text)) : affix;
    }

    private boolean has(char symbol) {
        return charset.canEncode() && charset.newEncoder().canEncode(symbol);
    }
}
