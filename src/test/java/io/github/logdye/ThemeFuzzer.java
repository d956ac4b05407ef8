package io.github.logdye;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.logdye.fuzz.Alphabet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Any file gives a theme whose roles all resolve, warnings that name their place, and the same in each encoding. */
public final class ThemeFuzzer {
    private static final Alphabet ALPHABET = Alphabet.of(
            "extends = default\n¦extends = base.properties\n"
                    + "¦extends = theme.properties\n¦extends = icons\n¦level¦level.error¦number¦key.id¦success¦a¦b¦\na = ¦\nb = "
                    + "¦ = ¦\n¦\\\n¦.prefix¦.suffix¦@html¦@ansi¦property.¦bold ¦red¦#f00¦1,2,3¦hashed¦\"¦\\u001b¦\\u12¦\u00a0¦✖¦İ");
    /** Any other name could be a file outside the folder, or a class. */
    private static final Set<String> SAFE_BASES = Set.of("default", "icons", "base.properties", "theme.properties");

    private static Path file;

    private ThemeFuzzer() {}

    public static void fuzzerInitialize() throws IOException {
        Path folder = Files.createTempDirectory("logdye-fuzz");
        file = folder.resolve("theme.properties");
        Path base = Files.writeString(folder.resolve("base.properties"), "a = b\nb = green\nsuccess@html = a\n");
        List.of(folder, file, base).forEach(path -> path.toFile().deleteOnExit());
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        int mode = data.consumeInt(0, 4);
        byte[] bytes = data.consumeRemainingAsBytes();
        if (mode == 0) {
            Alphabet.check(new String(bytes, UTF_8), text -> load(bytes));
            return;
        }
        Alphabet.check("#\n" + ALPHABET.text(bytes), text -> {
            byte[] resaved = switch (mode) {
                case 1 -> ("\ufeff" + text).getBytes(UTF_16LE);
                case 2 -> text.getBytes(UTF_16BE);
                case 3 -> ("\ufeff" + text).getBytes(UTF_8);
                default -> text.replaceAll("\r?\n", "\r\n").getBytes(UTF_8);
            };
            assertEquals(load(text.getBytes(UTF_8)), load(resaved));
        });
    }

    /** Returns the warnings, then how each role looks in each format. */
    private static List<String> load(byte[] content) throws IOException {
        String name = Files.write(file, content).toString();
        for (ThemeLine line : ThemeLine.parse(ThemeSource.find(name, null).text())) {
            if (line.key().equals("extends") && !SAFE_BASES.contains(line.value())) {
                return List.of();
            }
        }
        List<String> outcome = new ArrayList<>();
        Theme theme = Theme.of(name, outcome::add);
        for (String warning : outcome) {
            assertTrue(warning.startsWith(name + ", line ") || warning.contains("Theme file \""), warning);
            assertFalse(warning.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c)), warning);
        }
        checkStrictLoading(name, theme, outcome);
        for (Theme seen : List.of(theme, theme.in("ansi"), theme.in("html"))) {
            seen.roles().forEach(role -> outcome.add(role + "=" + seen.dye(role).apply("x")));
        }
        return outcome;
    }

    private static void checkStrictLoading(String name, Theme lenient, List<String> warnings) {
        try {
            assertEquals(lenient.roles(), Theme.of(name).roles());
        } catch (IllegalArgumentException mistake) {
            assertTrue(warnings.stream().anyMatch(mistake.getMessage()::endsWith), mistake.getMessage());
        }
    }
}
