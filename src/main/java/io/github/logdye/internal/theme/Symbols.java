package io.github.logdye.internal.theme;

import io.github.logdye.internal.text.StandIns;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Swaps the symbols in fixed affixes for ASCII where the output's charset lacks them, and would print "?". */
public record Symbols(Charset charset) {
    public Decoration fit(Decoration decoration) {
        if (!decoration.hasAffix() || charset.equals(StandardCharsets.UTF_8)) {
            return decoration;
        }
        return new Decoration(fit(decoration.prefix()), fit(decoration.suffix()), decoration.format());
    }

    private @Nullable Part fit(@Nullable Part affix) {
        if (!(affix instanceof Fixed fixed && fixed.value() instanceof String text) || !charset.canEncode()) {
            return affix;
        }
        CharsetEncoder encoder = charset.newEncoder();
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char standIn = StandIns.forSymbol(chars[i]);
            chars[i] = standIn == chars[i] || encoder.canEncode(chars[i]) ? chars[i] : standIn;
        }
        return new Fixed(new String(chars));
    }
}
