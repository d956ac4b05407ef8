package io.github.logdye.logback.internal.settings;

/** The settings whose value is one text. */
public enum Setting {
    COLOR("color", "color", false),
    THEME("theme", "theme", false),
    HIGHLIGHT("highlight", "highlight", true),
    APP_PACKAGES("appPackages", "app-packages", true),
    STACK_TRACES("stackTraces", "stack-traces", false),
    NEWLINES("newlines", "newlines", false),
    ESCAPES("escapes", "escapes", false),
    FIT("fit", "fit", false),
    WIDTH("width", "width", false),
    SCREEN("screen", "screen", false),
    CONTEXT("context", "context", true),
    REQUEST_KEYS("requestKeys", "request-keys", true),
    REPEATS("repeats", "repeats", false);

    private final String elementName;
    private final String propertyName;
    private final boolean list;

    Setting(String elementName, String propertyName, boolean list) {
        this.elementName = elementName;
        this.propertyName = propertyName;
        this.list = list;
    }

    /** Returns its name in logback.xml. */
    public String elementName() {
        return elementName;
    }

    /** Returns its name under {@code logdye.} in a framework's properties. */
    public String propertyName() {
        return propertyName;
    }

    /** Tells whether its text is a list, separated by commas. */
    public boolean isList() {
        return list;
    }
}
