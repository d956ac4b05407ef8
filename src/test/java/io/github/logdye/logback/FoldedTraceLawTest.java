package io.github.logdye.logback;

import static io.github.logdye.logback.Events.failure;
import static io.github.logdye.logback.Events.thrownAt;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** On random throwables whose messages imitate frames and captions, a folded trace tells the truth. */
class FoldedTraceLawTest {
    private static final List<String> DECOYS = List.of(
            "plain words",
            "\n\tat depot.Decoy.run(Decoy.java:5)",
            "\n\tat org.h2.Decoy.run(Decoy.java:5)",
            "\n\torg.lib.Decoy.delete(Decoy.java:77)",
            "\nCaused by: java.sql.DecoyException: locked",
            "\n\tSuppressed: a.DecoyException",
            "\nWrapped by: a.DecoyException",
            "\n\t... 99 common frames omitted",
            "\n");
    private static final List<String> PACKAGES = List.of("depot", "org.h2", "io.netty", "java.util", "org.hibernate");
    private static final Pattern COUNT = Pattern.compile("(?:… |; )(\\d+) (?:common )?frames?\\b");

    private int names;

    private Throwable throwable(Random random, int depth, List<String> outer, List<Throwable> all) {
        List<String> methods = new ArrayList<>();
        for (int i = 1 + random.nextInt(8); i > 0; i--) {
            methods.add(PACKAGES.get(random.nextInt(PACKAGES.size())) + ".Real.m" + names++);
        }
        methods.addAll(outer.subList(random.nextInt(outer.size() + 1), outer.size()));
        StringBuilder message = new StringBuilder("<" + names++ + ">");
        for (int i = random.nextInt(5); i > 0; i--) {
            message.append(DECOYS.get(random.nextInt(DECOYS.size())));
        }
        Throwable thrown = thrownAt(new IllegalStateException(message.toString()), methods.toArray(new String[0]));
        all.add(thrown);
        if (depth < 3 && random.nextInt(4) == 0) {
            thrown.addSuppressed(throwable(random, depth + 1, methods, all));
        }
        if (depth < 3 && random.nextBoolean()) {
            thrown.initCause(throwable(random, depth + 1, methods, all));
        }
        return thrown;
    }

    @Property(seed = "21", tries = 300)
    void itNamesTheRootCauseAndTheThrowSiteAndItsCountsAddUp(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Throwable> all = new ArrayList<>();
        Throwable thrown = throwable(random, 0, List.of(), all);
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String word = List.of("%ex", "%rEx", "%replace(%ex){'hunter2', '***'}").get(random.nextInt(3));
        DyeEncoder encoder = Encoders.dye(Logs.newContext(), "%m%n" + word, "16", settings -> {
            settings.setFit("always");
            settings.setWidth("200");
            settings.setAppPackages("depot");
            settings.useTheme(Theme.none().with("exception.root", "red"));
        });
        String shown = Encoders.text(encoder, failure(thrown));
        String text = Screen.of(shown).text();

        assertThat(shown.lines().filter(row -> row.contains("\033[31m")))
                .as(text)
                .singleElement()
                .asString()
                .contains(root.getMessage().substring(0, root.getMessage().indexOf('>') + 1));
        assertThat(text).contains("at " + root.getStackTrace()[0]);
        long counted = COUNT.matcher(text)
                .results()
                .mapToLong(count -> Long.parseLong(count.group(1)))
                .sum();
        long listed = text.lines().filter(row -> row.contains(".Real.")).count();
        assertThat(counted + listed)
                .as(text)
                .isEqualTo(all.stream()
                        .mapToLong(each -> each.getStackTrace().length)
                        .sum());
    }
}
