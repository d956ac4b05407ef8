package io.github.logdye.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinePrefixTest {
    /** ¦ marks where the prefix ends. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "shop-1  | ¦\tat a.B.c(B.java:1)",
                "shop_db |¦",
                "[pod/shop-7d9c/shop] ¦INFO up",
                "2026-12-21T09:58:16.308975062Z ¦INFO up",
                "shop-1  | 2026-12-21T09:58:16.308975062+01:00 ¦INFO up",
                "2026-12-21T09:58:16.30897Z stderr F ¦INFO up",
                "Dec  1 09:58:16 host java[1726]: ¦INFO up",
                "¦2026-12-21T09:58:16.308Z INFO up",
                "¦INFO | up",
                "¦1042 | paid",
                "¦[main] INFO up"
            })
    void findsWhatACollectorAdded(String marked) {
        String line = marked.replace("¦", "");
        LinePrefix prefix = LinePrefix.of(line);

        assertThat(prefix.end()).isEqualTo(marked.indexOf('¦'));
    }
}
