package io.github.logdye.logback.internal.pattern;

import static io.github.logdye.logback.internal.pattern.ColorSubclass.onlyPicksAColor;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.color.ForegroundCompositeConverterBase;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

/** The functions stand in for reflection in a native image, which cannot be built here. */
class ColorSubclassTest {
    static class Cyan extends ForegroundCompositeConverterBase<ILoggingEvent> {
        @Override
        protected String getForegroundColorCode(ILoggingEvent event) {
            return "36";
        }
    }

    static class MaskingCyan extends Cyan {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return super.transform(event, "***");
        }
    }

    @Test
    void reflectionTellsAColourFromAMask() {
        assertThat(onlyPicksAColor(new Cyan())).isTrue();
        assertThat(onlyPicksAColor(new MaskingCyan())).isFalse();
    }

    @Test
    void aClassThatListsNoMethodsIsAMask() {
        assertThat(onlyPicksAColor(MaskingCyan.class, type -> new Method[0])).isFalse();
        assertThat(onlyPicksAColor(
                        MaskingCyan.class, type -> type == Cyan.class ? type.getDeclaredMethods() : new Method[0]))
                .isFalse();
    }

    @Test
    void soIsOneWhoseMethodsCannotBeListed() {
        assertThat(onlyPicksAColor(Cyan.class, type -> {
                    throw new LinkageError();
                }))
                .isFalse();
    }
}
