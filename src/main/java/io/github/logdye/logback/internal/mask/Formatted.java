package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.find.Template;
import org.jspecify.annotations.Nullable;

/** A message formatted as SLF4J would, with the place of each argument, which SLF4J does not tell. */
final class Formatted {
    final Template template;
    final String whole;

    /** How many arguments have a placeholder. */
    final int count;

    private final int[] ends;

    Formatted(Template template, @Nullable Object[] arguments) {
        this.template = template;
        count = template.shownArguments();
        ends = new int[count];
        StringBuilder text = new StringBuilder(128);
        for (int i = 0; i < count; i++) {
            ends[i] = text.append(template.literal(i))
                    .append(ValueMask.textOf(arguments[i]))
                    .length();
        }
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

    /** Returns the start of the run of some punctuation marks in the template before an argument. */
    int startOfRunBefore(int argument, String chars) {
        String literal = template.literal(argument);
        int index = literal.length();
        while (index > 0 && literal.charAt(index - 1) < 'a' && chars.indexOf(literal.charAt(index - 1)) >= 0) {
            index--;
        }
        return literalStart(argument) + index;
    }

    /** Tells whether an argument's {@code toString()} threw. It may not throw the next time. */
    boolean hasFailed(int argument) {
        return whole.startsWith(ValueMask.FAILED, start(argument));
    }
}
