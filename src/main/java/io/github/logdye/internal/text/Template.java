package io.github.logdye.internal.text;

import io.github.logdye.internal.BoundedCache;
import java.util.ArrayList;
import java.util.List;

/** An SLF4J template, cut at the placeholders that its arguments fill. Immutable. */
public final class Template {
    private static final int LONGEST_KEPT = 512;
    private static final BoundedCache<String, Template> RECENT = new BoundedCache<>(1024);

    private final int argumentCount;

    private final String[] literals;

    /** Once the arguments run out, SLF4J leaves the rest as it is, backslashes too. */
    public Template(String template, int argumentCount) {
        this.argumentCount = argumentCount;
        List<String> found = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int from = 0;
        for (int at = template.indexOf("{}");
                at >= 0 && found.size() < argumentCount;
                at = template.indexOf("{}", from)) {
            // Like SLF4J, look back two characters only; either way one backslash is dropped.
            boolean backslash = template.startsWith("\\", at - 1);
            literal.append(template, from, backslash ? at - 1 : at);
            from = at + 2;
            if (backslash && !template.startsWith("\\", at - 2)) {
                literal.append("{}");
            } else {
                found.add(literal.toString());
                literal.setLength(0);
            }
        }
        found.add(literal.append(template, from, template.length()).toString());
        literals = found.toArray(new String[0]);
    }

    public static Template of(String template, int argumentCount) {
        if (template.length() > LONGEST_KEPT) {
            return new Template(template, argumentCount);
        }
        Template known = RECENT.get(template);
        if (known == null || known.argumentCount != argumentCount) {
            known = new Template(template, argumentCount);
            RECENT.put(template, known);
        }
        return known;
    }

    /** Returns how many of the arguments the message shows. */
    public int shownArguments() {
        return literals.length - 1;
    }

    /** Returns the text before an argument, or for {@link #shownArguments}, after the last. */
    public String literal(int argument) {
        return literals[argument];
    }
}
