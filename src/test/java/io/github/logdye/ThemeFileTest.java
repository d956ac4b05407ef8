package io.github.logdye;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Theme load(String text) throws IOException {
        return Theme.of(
                Files.writeString(folder.resolve("shop.properties"), text).toString(), warnings::add);
    }

    @Test
    void adviceSpellsTheControlCharactersOfAName(@TempDir Path own) throws IOException {
        Path file = Files.writeString(
                own.resolve("t.properties"), "number = succes\nsucc\033es.prefx = red\nsucc\033es = red");
        List<String> advice = new ArrayList<>();
        Theme.of(file.toString(), advice::add);
        assertThat(String.join(" ", advice))
                .contains("role \"succ\\x1bes\"?", "mean \"succ\\x1bes.prefix\"?")
                .doesNotContain("\033");
    }

    @Test
    void everyKindOfEntryIsRead() throws IOException {
        Theme theme = load("""
                # A comment
                ! and another
                level.error = bold \\
                    #ff5f5f
                level.error.prefix = "\\u2716 "
                level.error.suffix = !\\\s
                success: brand underline
                brand = 1, 2, 3
                brand@html = green
                brand.prefix@html = <
                brand@html.suffix = >
                time =
                property.Owner = Shop team
                extends = dark
                """);

        assertThat(warnings).isEmpty();
        assertThat(theme.dye("level.error").text("x"))
                .isEqualTo(Dye.of("bold #ff5f5f").text("✖ x! "));
        assertThat(theme.dye("success").text("x"))
                .isEqualTo(Dye.of("underline #010203").text("x"));
        assertThat(theme.in("html").dye("success").text("x"))
                .isEqualTo(Dye.of("underline green").text("<x>"));
        assertThat(theme.dye("time").apply("x")).isEqualTo("x");
        assertThat(theme.dye("url").style())
                .isEqualTo(Theme.of("dark").dye("url").style());
        assertThat(theme.property("owner")).isEqualTo("Shop team");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void aFileOpensInTheEncodingItWasSavedIn(String charset, boolean byteOrderMark) throws IOException {
        String text = (byteOrderMark ? "\uFEFF" : "") + "price = red\r\nprice.prefix = “é€ ”\r\n";
        Path file = Files.write(folder.resolve("a.properties"), text.getBytes(Charset.forName(charset)));

        assertThat(Theme.of(file.toString()).dye("price").text("5"))
                .isEqualTo(Dye.of("red").text("é€ 5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LEVEL.Error=BOLD,Red",
                " \tlevel . error\t =  bold   red \t",
                "\u00a0level.error\u00a0=\u00a0bold\u00a0red\u00a0",
                "\"level.error\" = \"bold red\"",
                "\r\rlevel.error = blue\rlevel.error = bold red\r"
            })
    void letterCaseSpacesAndQuotesDoNotMatter(String text) throws IOException {
        assertThat(load(text).dye("level.error").style()).hasToString("bold red");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time = bold rde|\"rde\": did you mean \"red\"?",
                "time = nubmer|the role \"number\"",
                "time = red # why|a comment on a line of its own",
                "time.prefix = \"> \" # why|a comment on a line of its own",
                "logdye.style.time = red|did you mean \"time\"?",
                "logger.org.hibernate = gray|did you mean \"from.org.hibernate\"?",
                "message.org.hibernate = gray|did you mean \"from.org.hibernate\"?",
                "time red|write one as \"level.error = bold red\"",
                "time.prefix = \\u27|four hex digits",
                "time = time|Alias loop time -> time",
                "level.eror = red|did you mean \"level.error\"?",
                "level.warning = red|did you mean \"level.warn\"?",
                "thraed = red|did you mean \"thread\"?",
                "time = level.eror|did you mean \"level.error\"?",
                "vaule.password = red|did you mean \"value.password\"?",
                "time.prefx = red|did you mean \"time.prefix\"?",
                "extend = red|did you mean \"extends\"?",
                "extends = drak|did you mean \"dark\"?",
                "extends = lost.properties|was not found beside this file",
                "extends = shop.properties|extend in a loop"
            })
    void aMistakeIsReportedWithItsPlaceAndRemedyAndTheRestIsRead(String line, String remedy) throws IOException {
        Theme theme = load("url = blue\n\n" + line + "\nip = green");

        assertThat(warnings).singleElement().asString().contains("shop.properties, line 3: ", remedy);
        assertThat(theme.dye("url").style()).hasToString("blue");
        assertThat(theme.dye("ip").style()).hasToString("green");
    }

    @Test
    void aLineInAnotherEncodingLeavesTheOthersIntact() throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "price.prefix = ✖\n");
        Files.writeString(file, "price.suffix = €", Charset.forName("windows-1252"), StandardOpenOption.APPEND);

        assertThat(Theme.of(file.toString()).dye("price").text("5")).hasToString("✖5€");
    }

    @Test
    void anEmptyFileIsPointedOut() throws IOException {
        assertThat(load("").roles()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("shop.properties", "has no entries");
    }

    @Test
    void withNoOneToWarnAMistakeThrows() throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "\ntime = rde");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Theme.of(file.toString()))
                .withMessageContainingAll("a.properties, line 2", "rde");
    }

    @Test
    void aFileMayTurnAnInheritedAliasAround() throws IOException {
        Files.writeString(folder.resolve("base.properties"), "number = red\nduration = number");

        Theme theme = load("extends = base.properties\nnumber = duration\nduration = blue");

        assertThat(warnings).isEmpty();
        assertThat(theme.dye("number").style()).hasToString("blue");
    }

    @Test
    void ofALoopOnlyTheLineThatClosesItIsSkipped() throws IOException {
        Theme theme = load("a = b bold\nb = a\nc = a red");

        assertThat(warnings).singleElement().asString().contains("line 2: Alias loop b -> a -> b");
        assertThat(theme.dye("c").style()).hasToString("bold red");
    }

    @Test
    void whatIsFarTooLargeIsRefused() throws IOException {
        load("#".repeat(300_000));
        load("a = red\n".repeat(1001));
        load(IntStream.range(0, 17).mapToObj(i -> "a@f" + i + " = red\n").collect(Collectors.joining()));
        load("a = " + "red ".repeat(2000));

        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("shop.properties", "256 KiB"),
                        warning -> assertThat(warning).contains("1000 entries"),
                        warning -> assertThat(warning).contains("16 formats"),
                        warning -> assertThat(warning).contains("line 1", "4096 characters"));
    }

    @Test
    void filesExtendOnlySoDeep() throws IOException {
        for (int i = 0; i < 20; i++) {
            Files.writeString(folder.resolve(i + ".properties"), "extends = " + (i + 1) + ".properties");
        }
        load("extends = 0.properties");

        assertThat(warnings).singleElement().asString().contains("Too many theme files");
    }

    @Test
    void aBinaryFileGivesFewWarningsWithNoControlCharacters() throws IOException {
        byte[] noise = new byte[50_000];
        new Random(1).nextBytes(noise);
        Theme.of(Files.write(folder.resolve("a.properties"), noise).toString(), warnings::add);

        assertThat(warnings)
                .hasSizeLessThan(30)
                .noneMatch(warning -> warning.chars().anyMatch(Character::isISOControl));
        assertThat(warnings).last().asString().contains("check that it is the right file");
    }
}
