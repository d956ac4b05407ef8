package io.github.logdye.cli.view;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which events the user asked for.
 *
 * @param least the least level to show
 * @param grep what an event must hold
 * @param excluded what it must not hold
 * @param around how many events to show before and after each that is kept, or -1 for none and no marks for the gaps
 */
public record Filters(
        @Nullable Severity least,
        @Nullable Pattern grep,
        List<Pattern> excluded,
        @Nullable TimeBound since,
        @Nullable TimeBound until,
        int around) {}
