package io.github.logdye.benchmark;

import java.util.List;

/**
 * The parts of a logback.xml that differ between the two sides of a row.
 *
 * @param head what comes before the appender
 * @param styleMark what styled output holds, or "" if the output is plain
 */
record Configuration(String head, String encoder, String styleMark) {
    static final String PATTERN = "%d{HH:mm:ss.SSS} %-5level [%thread] %logger{36} - %msg%n";
    static final String WITH_PAIRS = PATTERN.replace("%msg", "%msg %kvp %mdc");
    static final String COLOR_WORDS =
            "%gray(%d{HH:mm:ss.SSS}) %highlight(%-5level) %magenta([%thread]) %cyan(%logger{36}) - %msg%n";
    static final String BOOT = "%clr(%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}){faint} %clr(%5p){} %clr(4242){magenta} "
            + "%clr(--- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%15.15t] ){faint}"
            + "%clr(%-40.40logger{39}){cyan} %clr(:){faint} %m%n%wEx";

    private static final String ESCAPE = "\033[";
    private static final String HTML_MARK = "class=";

    /** What "secrets" stands for: one regex for all its keys, and one for each shape. */
    private static final List<String> SECRETS = List.of(
            "(?i)((?:passwords?|passwd|pwd|pass|passphrase|passcode|password_?(?:hash|confirm|confirmation)"
                    + "|secret(?:_?value|_?string)?|token(?:_?value)?|jwt|otp|credentials?"
                    + "|(?:api|access|account|auth|encryption|master|private|secret|signing|subscription)[-_]?keys?"
                    + "|(?:amz|goog)-?signature|authorization|auth(?:orization)?_?header|cookies?|jsessionid"
                    + "|card_?number|cvv|cvc)\"?\\s*[=:]\\s*\"?)[^\\s\",;]+",
            "(?i)((?:bearer|basic) )[\\w.~+/=-]{8,}",
            "(://[^\\s:/@]+:)[^\\s@]+(?=@)",
            "()eyJ[\\w-]+\\.[\\w-]+\\.[\\w-]*",
            "(?s)()-----BEGIN [A-Z ]*PRIVATE KEY-----.*?-----END [A-Z ]*-----",
            "()\\b(?:\\d[ -]?){13,19}\\b");

    static Configuration logback(String pattern) {
        return of("", element("pattern", pattern), pattern.contains("%highlight") ? ESCAPE : "");
    }

    static Configuration logbackHtml() {
        String layout = "<layout class='ch.qos.logback.classic.html.HTMLLayout'>"
                + element("pattern", "%d{HH:mm:ss.SSS}%level%thread%logger{36}%msg") + "</layout>";
        return of("ch.qos.logback.core.encoder.LayoutWrappingEncoder", layout, HTML_MARK);
    }

    static Configuration logbackReplacingSecrets() {
        String message = "%msg";
        for (String regex : SECRETS) {
            message = "%replace(" + message + "){'" + regex + "', '$1***'}";
        }
        return logback(PATTERN.replace("%msg", message));
    }

    static Configuration plain(String pattern) {
        return of("io.github.logdye.logback.DyeEncoder", element("pattern", pattern), "");
    }

    static Configuration colored(String pattern, String highlight) {
        return colored(element("pattern", pattern) + element("highlight", highlight));
    }

    /** Each trace comes again in a replay, and would only point to the first if repeats were folded. */
    static Configuration fitted() {
        return colored(element("fit", "always") + element("width", "120") + element("repeats", "keep"));
    }

    static Configuration html() {
        return of("io.github.logdye.logback.DyeHtmlEncoder", element("pattern", PATTERN), HTML_MARK);
    }

    private static Configuration colored(String settings) {
        return of("io.github.logdye.logback.DyeEncoder", element("color", "16") + settings, ESCAPE);
    }

    private static Configuration of(String encoderClass, String settings, String styleMark) {
        String tag = encoderClass.isEmpty() ? "<encoder>" : "<encoder class='" + encoderClass + "'>";
        return new Configuration("", tag + element("charset", "UTF-8") + settings + "</encoder>", styleMark);
    }

    private static String element(String name, String value) {
        return "<" + name + ">" + value + "</" + name + ">";
    }

    Configuration masked() {
        return new Configuration("<turboFilter class='io.github.logdye.logback.MaskFilter'/>", encoder, styleMark);
    }

    Configuration withBootsWords() {
        String rule = "<conversionRule conversionWord='%s' class='org.springframework.boot.logging.logback.%s'/>";
        String words = "<property name='APPLICATION_NAME' value='shop' scope='context'/>"
                + rule.formatted("clr", "ColorConverter")
                + rule.formatted("esb", "EnclosedInSquareBracketsConverter")
                + rule.formatted("wEx", "ExtendedWhitespaceThrowableProxyConverter");
        return new Configuration(words, encoder, styleMark);
    }

    boolean usesLogdye() {
        return (head + encoder).contains("io.github.logdye");
    }

    boolean hidesSecrets() {
        return head.contains("MaskFilter") || encoder.contains("%replace");
    }

    /** The appender is named OUT. */
    String xml(String appenderClass, String appenderSettings) {
        return "<configuration>" + head + "<appender name='OUT' class='ch.qos.logback.core." + appenderClass + "'>"
                + appenderSettings + encoder
                + "</appender><root level='INFO'><appender-ref ref='OUT'/></root></configuration>";
    }

    /** Refuses to measure what does not do the work that its name says. */
    void check(String output, String loggedMessage) {
        boolean isStyledAsNamed = styleMark.isEmpty() ? !output.contains(ESCAPE) : output.contains(styleMark);
        String firstWord = loggedMessage.strip().split("\\W", 2)[0];
        if (!isStyledAsNamed || !output.contains(firstWord) || output.contains("PARSER_ERROR")) {
            throw new IllegalStateException("Unexpected output: " + output);
        }
    }
}
