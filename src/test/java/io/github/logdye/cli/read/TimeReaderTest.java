package io.github.logdye.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeReaderTest {
    private static final ZoneId ZONE = ZoneId.of("Australia/Adelaide");

    private final TimeReader times = new TimeReader(ZONE);

    @ParameterizedTest
    @CsvSource({
        "2026-12-21T23:58:16.308975062Z, 2026-12-22 10:28:16.308",
        "2026-06-21T09:58:16+0200, 2026-06-21 17:28:16.000",
        "'2026-12-21 09:58:16,3', 2026-12-21 09:58:16.300",
        "1797850636.628, 2026-12-21 21:27:16.628",
        "1797850636628, 2026-12-21 21:27:16.628",
        "2026-02-30T09:58:16Z,",
        "2026-12-21T09:58:16 CET, 2026-12-21 09:58:16.000",
        "1797850636628123, 2026-12-21 21:27:16.628",
        "1797850636628123456, 2026-12-21 21:27:16.628",
        "20260504101500,",
        "23,",
        "30d,",
        "21/12/2026 09:58:16,",
        "1e400,",
        "-1,",
        "'',"
    })
    void showsWhatItUnderstandsInTheZone(String written, String shown) {
        assertThat(local(written)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-21T09:58:16Z, UTC+10:30", "2026-06-21T09:58:16Z, UTC+09:30", "2026-06-21T09:58:16, ''"})
    void namesTheZoneOfATimeThatItConverted(String written, String zone) {
        assertThat(times.ofValue(written).zone()).isEqualTo(zone);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-05-04 22:15:00,120 | 2026-05-04T22:15:00.120",
                "2026/05/04 22:15:00 | 2026-05-04T22:15",
                "04-May-2026 22:15:00.120 | 2026-05-04T22:15:00.120",
                "04/May/2026:22:15:00 +0200 | 2026-05-04T22:15",
                "04.05.2026 22:15:00 | 2026-05-04T22:15",
                "May 04, 2026 10:15:00 PM | 2026-05-04T22:15",
                "May 4, 2026 12:15:00 AM | 2026-05-04T00:15",
                "04/05/2026 22:15:00 | 22:15",
                "17/06/09 22:15:00 | 22:15",
                "22:15:00.120 | 22:15:00.120"
            })
    void aDateInTextIsReadUnlessItCouldBeReadInTwoWays(String stamp, String read) {
        LogTime time = times.written(stamp);

        assertThat((time.hasDay() ? LocalDate.ofEpochDay(time.day()) + "T" : "")
                        + LocalTime.ofNanoOfDay(time.millisOfDay() * 1_000_000L))
                .isEqualTo(read);
    }

    private @Nullable String local(String written) {
        LogTime time = times.ofValue(written);
        return time == null ? null : time.date() + " " + time.clock();
    }

    @Test
    void agreesWithTheJdkFromOneTimeToTheNext() {
        DateTimeFormatter form =
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS").withZone(ZONE);
        Random random = new Random(3);
        Instant time = Instant.parse("2026-01-01T00:00:00Z");
        for (int i = 0; i < 20_000; i++) {
            time = time.plusMillis(random.nextInt(random.nextBoolean() ? 300 : 7_200_000));
            ZoneOffset offset = ZoneOffset.ofHours(random.nextInt(3) - 1);

            assertThat(local(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atOffset(offset))))
                    .isEqualTo(form.format(time));
            assertThat(local(Double.toString(time.toEpochMilli() / 1000.0))).isEqualTo(form.format(time));
        }
    }
}
