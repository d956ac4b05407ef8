package io.github.logdye.cli.json;

/** Names the levels that formats write as numbers. A number that has no name gives "". */
final class LevelNumbers {
    private LevelNumbers() {}

    static String ofSyslog(String number) {
        return switch (number) {
            case "0", "1", "2", "3" -> "ERROR";
            case "4" -> "WARN";
            case "5", "6" -> "INFO";
            case "7" -> "DEBUG";
            default -> "";
        };
    }

    /** Takes a number of pino or Bunyan. */
    static String inTens(String number) {
        return switch (number) {
            case "10" -> "TRACE";
            case "20" -> "DEBUG";
            case "30" -> "INFO";
            case "40" -> "WARN";
            case "50" -> "ERROR";
            case "60" -> "FATAL";
            default -> "";
        };
    }
}
