package io.github.logdye.logback.internal.mask;

import org.jspecify.annotations.Nullable;

/** A message formatted by SLF4J's rules, with the place of each argument, which SLF4J does not tell. */
final class Formatted {
    final String template;
    final String whole;

    /** How many arguments have a placeholder. */
    final int count;

    private final int[] bounds;

    Formatted(String template, @Nullable Object[] arguments) {
        this.template = template;
        bounds = new int[2 * arguments.length];
        StringBuilder text = new StringBuilder(template.length() + 64);
        int placed = 0;
        int copied = 0;
        while (placed < arguments.length) {
            int braces = template.indexOf("{}", copied);
            if (braces < 0) {
                break;
            }
            boolean hasBackslash = braces > 0 && template.charAt(braces - 1) == '\\';
            text.append(template.substring(copied, hasBackslash ? braces - 1 : braces));
            copied = braces + 2;
            if (hasBackslash && !template.startsWith("\\", braces - 2)) {
                text.append("{}");
                continue;
            }
            String argument = ValueMask.textOf(arguments[placed]);
            bounds[2 * placed] = text.length();
            bounds[2 * placed++ + 1] = text.append(argument).length();
        }
        whole = text.append(template.substring(copied)).toString();
        count = placed;
    }

    int start(int argument) {
        return bounds[2 * argument];
    }

    int end(int argument) {
        return bounds[2 * argument + 1];
    }

    /** Returns the start of the template's text before an argument. */
    int literalStart(int argument) {
        return argument == 0 ? 0 : end(argument - 1);
    }

    /** Returns the start of the run of some chars in the template before an argument. */
    int startOfRunBefore(int argument, String chars) {
        int index = start(argument);
        while (index > literalStart(argument) && chars.indexOf(whole.charAt(index - 1)) >= 0) {
            index--;
        }
        return index;
    }

    /** Tells whether an argument's {@code toString()} threw. It may not throw the next time. */
    boolean hasFailed(int argument) {
        return whole.startsWith(ValueMask.FAILED, start(argument));
    }
}
