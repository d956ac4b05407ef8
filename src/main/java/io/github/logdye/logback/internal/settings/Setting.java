package io.github.logdye.logback.internal.settings;

import java.util.Locale;

/** The settings whose value is one text. */
public enum Setting {
    COLOR("color", false),
    THEME("theme", false),
    HIGHLIGHT("highlight", true),
    APP_PACKAGES("appPackages", true),
    STACK_TRACES("stackTraces", false),
    NEWLINES("newlines", false),
    ESCAPES("escapes", false),
    FIT("fit", false),
    WIDTH("width", false),
    SCREEN("screen", false),
    CONTEXT("context", true),
    REQUEST_KEYS("requestKeys", true),
    REPEATS("repeats", false);

    private final String elementName;
    private final boolean list;

    Setting(String elementName, boolean list) {
        this.elementName = elementName;
        this.list = list;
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
        return list;
    }
}
