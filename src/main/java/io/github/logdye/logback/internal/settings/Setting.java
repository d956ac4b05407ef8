package io.github.logdye.logback.internal.settings;

import java.util.List;
import java.util.Locale;

/** The settings whose value is one text. */
public enum Setting {
    /** Given only by a framework, for a layout that has none of its own. */
    PATTERN("pattern"),
    COLOR("color"),
    THEME("theme"),
    HIGHLIGHT("highlight"),
    APP_PACKAGES("appPackages"),
    STACK_TRACES("stackTraces"),
    NEWLINES("newlines"),
    ESCAPES("escapes"),
    FIT("fit"),
    WIDTH("width"),
    SCREEN("screen"),
    CONTEXT("context"),
    REQUEST_KEYS("requestKeys"),
    REPEATS("repeats");

    private final String elementName;

    Setting(String elementName) {
        this.elementName = elementName;
    }

    /** Returns its name in logback.xml. */
    public String elementName() {
        return elementName;
    }

    /** Returns its name under {@code logdye.} in a framework's properties. */
    public String propertyName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether its text is a list, separated by commas. */
    public boolean isList() {
        return List.of(HIGHLIGHT, APP_PACKAGES, CONTEXT, REQUEST_KEYS).contains(this);
    }

    /** Tells whether every console reads it from the JVM's properties and variables by itself. */
    public boolean hasOverride() {
        return List.of(COLOR, THEME, FIT, WIDTH, SCREEN, CONTEXT, REQUEST_KEYS, REPEATS)
                .contains(this);
    }
}
