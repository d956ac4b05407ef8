package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.core.spi.ContextAware;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.Warnings;
import io.github.logdye.text.StyledText;
import java.nio.charset.StandardCharsets;

/** One dye around a text that Logback's own layout has made. Thread-safe. */
public final class SingleDye {
    private final FieldLook look;

    /** The name is for status messages. */
    public SingleDye(String name, Dye dye, Theme theme, ContextAware statuses) {
        RoleText roleText = new RoleText(
                theme, new Symbols(StandardCharsets.UTF_8), new Warnings(statuses), new Failures(statuses));
        // There is no telling what the text is, so it is taken for a value.
        look = new FieldLook(
                name,
                dye.style(),
                Decoration.of(dye),
                null,
                true,
                Place.Finish.FINISHED,
                LoggedText.KEEPING_LINES,
                roleText);
    }

    public StyledText around(String text) {
        return look.around(LoggedText.KEEPING_LINES.clean(text));
    }
}
