package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.text.Template;
import org.jspecify.annotations.Nullable;

/** A message formatted as SLF4J would, with the place of each argument, which SLF4J does not tell. */
final class Formatted {
    final Template template;
    final String whole;

    /** How many arguments have a placeholder. */
    final int count;

    /** Whether any argument's {@code toString()} threw. It may not throw the next time. */
    final boolean hasFailed;

    private final int[] ends;

    Formatted(Template template, @Nullable Object[] arguments) {
        this.template = template;
        count = template.shownArguments();
        ends = new int[count];
        StringBuilder text = new StringBuilder(128);
        boolean failed = false;
        for (int i = 0; i < count; i++) {
            String argument = ValueMask.textOf(arguments[i]);
            failed |= argument.equals(ValueMask.FAILED);
            ends[i] = text.append(template.literal(i)).append(argument).length();
        }
        hasFailed = failed;
        whole = text.append(template.literal(count)).toString();
    }

    /** Returns the start of the template's text before an argument. */
    int literalStart(int argument) {
        return argument == 0 ? 0 : ends[argument - 1];
    }

    int start(int argument) {
        return literalStart(argument) + template.literal(argument).length();
    }

    int end(int argument) {
        return ends[argument];
    }

    boolean hasFailed(int argument) {
        return whole.startsWith(ValueMask.FAILED, start(argument));
    }
}
