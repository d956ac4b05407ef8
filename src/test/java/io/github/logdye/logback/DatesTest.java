package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.testing.Screen;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DatesTest {
    private static final List<String> PARTS = List.of(
            "yyyy",
            "yy",
            "MM",
            "MMM",
            "MMMM",
            "dd",
            "d",
            "EEE",
            "D",
            "w",
            "G",
            "Q",
            "HH",
            "HH",
            "H",
            "hh",
            "h",
            "kk",
            "K",
            "a",
            "B",
            "mm",
            "mm",
            "m",
            "ss",
            "ss",
            "s",
            "S",
            "SS",
            "SSS",
            "SSS",
            "SSSSSS",
            "A",
            "n",
            "N",
            "XXX",
            "Z",
            "z",
            "zzzz",
            "VV",
            "O",
            "ppH",
            "ppss",
            "[ss]",
            "'T'",
            "'12 o''clock'",
            "0",
            "年");
    private static final List<String> ZONES = List.of(
            "UTC",
            "Europe/Paris",
            "America/St_Johns",
            "Australia/Lord_Howe",
            "Asia/Kathmandu",
            "Pacific/Apia",
            "America/Sao_Paulo",
            "Africa/Monrovia",
            "Europe/Amsterdam",
            "America/Havana",
            "GMT+05:30");
    private static final List<String> LOCALES = List.of("en-US", "de", "tr-TR", "ja-JP", "ar-EG", "th-TH-u-nu-thai");
    private static final long[] STEPS = {1, 50, 1000, 60_000, 3_600_000, 86_400_000, 40_000_000_000L};

    private final LoggerContext context = Logs.newContext();

    @Example
    void theZoneIsThatOfTheStartAsInLogback() {
        TimeZone before = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
            DyeEncoder ours = Encoders.dye("%d{yyyy-MM-dd}", "never");
            TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
            LoggingEvent event = Events.info("");
            event.setTimeStamp(Instant.parse("2026-03-01T20:00:00Z").toEpochMilli());
            assertThat(Encoders.text(ours, event)).isEqualTo("2026-03-02");
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Example
    void threadsThatShareAnEncoderEachGetTheirOwnTime() {
        String pattern = "%d{HH:mm:ss.SSS, UTC}";
        DyeEncoder ours = Encoders.dye(context, pattern, "256", encoder -> {});
        var stock = Encoders.stock(context, pattern);
        // Eight events share a millisecond, and the day changes halfway.
        LongStream.range(-80_000, 80_000).parallel().forEach(i -> {
            LoggingEvent event = Events.info("");
            event.setTimeStamp(i >> 3);
            assertThat(Screen.of(Encoders.text(ours, event)).text()).isEqualTo(Encoders.text(stock, event));
        });
    }

    @Example
    void aMinuteThatTurnsHalfwayAndTheFarthestTimesAreLogbacks() {
        // Until 1972, Liberia was 44 minutes and 30 seconds behind UTC.
        for (String format : List.of("HH:mm", "HH:mm:ss.SSS", "uuuu-MM-dd")) {
            String pattern = "%d{" + format + ", Africa/Monrovia}";
            DyeEncoder ours = Encoders.dye(context, pattern, "never", encoder -> {});
            var stock = Encoders.stock(context, pattern);
            for (long time : new long[] {0, 29_999, 30_000, 59_999, Long.MIN_VALUE, Long.MAX_VALUE}) {
                LoggingEvent event = Events.info("");
                event.setTimeStamp(time);
                assertThat(Encoders.text(ours, event)).isEqualTo(Encoders.text(stock, event));
            }
        }
    }

    @Example
    void aWidthThatCutsOrPadsSecondsOfVaryingLengthGivesLogbacksText() {
        for (String format : List.of("HH:mm:s", "s", "sSSS", "'0's", "n", "A")) {
            for (String width : List.of(".-1", ".-4", ".-7", ".1", ".4", "9", "-9")) {
                String date = "d{\"" + format + "\", UTC}";
                for (String word : List.of(date, "(%" + date + ")")) {
                    String pattern = "%" + width + word;
                    DyeEncoder ours = Encoders.dye(context, pattern, "never", encoder -> {});
                    var stock = Encoders.stock(context, pattern);
                    for (long time : new long[] {0, 2, 7_050, 42_123, 61_002}) {
                        LoggingEvent event = Events.info("");
                        event.setTimeStamp(time);
                        assertThat(Encoders.text(ours, event))
                                .as("%s at %d", pattern, time)
                                .isEqualTo(Encoders.text(stock, event));
                    }
                }
            }
        }
    }

    @Property(tries = 1500, seed = "11", shrinking = ShrinkingMode.OFF)
    void everyDateIsLogbacksInAnyZoneLocaleAndOrder(@ForAll long seed) {
        Random random = new Random(seed);
        RandomLogs choose = new RandomLogs(random.nextLong(), List.of());
        StringBuilder format = new StringBuilder();
        for (int i = random.nextInt(7); i >= 0; i--) {
            format.append(choose.pick(PARTS)).append(choose.pick(List.of(":", " ", ".")));
        }
        String zone = choose.pick(ZONES);
        String options = choose.pick(List.of("\"" + format + "\"", "\"" + format + "\"", "ISO8601", "HH:mm:ss.SSS"));
        String pattern = "[%" + choose.pick(List.of("", "", "-20", ".9", ".-7")) + "d{" + options + ", " + zone + ", "
                + choose.pick(LOCALES) + "}]";
        if (pattern.matches(".*(年|ja-JP|th-TH|ar-EG).*")) {
            // Logback counts chars where we count cells.
            pattern = "[%" + pattern.substring(pattern.indexOf("d{"));
        }
        var stock = Encoders.stock(context, pattern);
        DyeEncoder ours = Encoders.dye(context, pattern, "256", encoder -> encoder.setTheme("dark"));
        DyeEncoder fitted = Encoders.dye(context, pattern, "256", encoder -> {
            encoder.setFit("always");
            encoder.setWidth("400");
        });
        long time = random.nextLong(-3_000_000_000_000L, 3_000_000_000_000L);
        ZoneOffsetTransition shift = ZoneId.of(zone).getRules().nextTransition(Instant.ofEpochMilli(time));
        time = shift != null && random.nextBoolean() ? shift.toEpochSecond() * 1000 : time;
        for (int i = 0; i < 40; i++) {
            long step = STEPS[random.nextInt(i < 30 ? STEPS.length - 1 : STEPS.length)];
            time += random.nextLong(-step, step + 1);
            LoggingEvent event = Events.info("");
            event.setTimeStamp(time);
            for (DyeEncoder encoder : List.of(ours, fitted)) {
                assertThat(Screen.of(Encoders.text(encoder, event)).text())
                        .as("%s at %d", pattern, time)
                        .isEqualTo(Encoders.text(stock, event));
            }
        }
    }
}
