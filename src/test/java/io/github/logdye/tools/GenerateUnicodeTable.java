package io.github.logdye.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes {@code UnicodeTable.java}, the data behind cell widths and grapheme clusters.
 *
 * <p>Unpack {@code https://www.unicode.org/Public/UCD/latest/ucd/UCD.zip} and run, from the project's root:
 *
 * <pre>
 * java src/test/java/io/github/logdye/tools/GenerateUnicodeTable.java UCD_DIRECTORY \
 *     src/main/java/io/github/logdye/internal/text/UnicodeTable.java
 * </pre>
 *
 * <p>Then move ICU4J in {@code pom.xml} to a release with the same Unicode version: the tests compare the two.
 *
 * <p>The Unicode Character Database is copyright Unicode, Inc., under the Unicode License v3
 * (https://www.unicode.org/license.txt).
 */
@SuppressWarnings({"EnumOrdinal", "ArrayRecordComponent"}) // The table packs ordinals into arrays.
public final class GenerateUnicodeTable {
    private static final int CODE_POINTS = Character.MAX_CODE_POINT + 1;
    private static final int BLOCK = 32;
    private static final char ZERO_DIGIT = '#';
    private static final int LINE_LENGTH = 96;

    /** Grapheme_Cluster_Break, with two kinds of Other that the rules single out. */
    private enum Kind {
        OTHER,
        CONTROL,
        EXTEND,
        ZWJ,
        SPACING_MARK,
        PREPEND,
        REGIONAL_INDICATOR,
        L,
        V,
        T,
        LV,
        LVT,
        PICTOGRAPH,
        CONSONANT
    }

    private static final int ZERO_WIDTH = 0x10;
    private static final int WIDE = 0x20;
    private static final int EMOJI = 0x40;
    private static final int CONJUNCT_LINKER = 0x80;
    private static final int CONJUNCT_EXTEND = 0x100;

    private final Path ucd;
    private final int[] properties = new int[CODE_POINTS];

    private GenerateUnicodeTable(Path ucd) {
        this.ucd = ucd;
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 2 || !Files.isDirectory(Path.of(args[0]))) {
            System.err.println("Usage: java GenerateUnicodeTable.java UCD_DIRECTORY OUTPUT_FILE");
            System.exit(2);
        }
        GenerateUnicodeTable generator = new GenerateUnicodeTable(Path.of(args[0]));
        generator.readKinds();
        generator.readFlags();
        Files.writeString(Path.of(args[1]), generator.source());
    }

    private void readKinds() throws IOException {
        String breaks = "auxiliary/GraphemeBreakProperty.txt";
        setKind(Kind.CONTROL, read(breaks, "Control", "CR", "LF"));
        setKind(Kind.EXTEND, read(breaks, "Extend"));
        setKind(Kind.SPACING_MARK, read(breaks, "SpacingMark"));
        setKind(Kind.PREPEND, read(breaks, "Prepend"));
        setKind(Kind.REGIONAL_INDICATOR, read(breaks, "Regional_Indicator"));
        for (Kind kind : List.of(Kind.ZWJ, Kind.L, Kind.V, Kind.T, Kind.LV, Kind.LVT)) {
            setKind(kind, read(breaks, kind.name()));
        }
        setKind(Kind.PICTOGRAPH, read("emoji/emoji-data.txt", "Extended_Pictographic"));
        setKind(Kind.CONSONANT, read("DerivedCoreProperties.txt", "InCB;Consonant"));
    }

    private void readFlags() throws IOException {
        BitSet zeroWidth = read("extracted/DerivedGeneralCategory.txt", "Mn", "Me", "Cf");
        BitSet wide = read("EastAsianWidth.txt", "W", "F");
        wide.or(read("emoji/emoji-data.txt", "Emoji_Presentation"));
        wide.andNot(zeroWidth);
        setFlag(ZERO_WIDTH, zeroWidth);
        setFlag(WIDE, wide);
        setFlag(EMOJI, read("emoji/emoji-data.txt", "Emoji"));
        setFlag(CONJUNCT_LINKER, read("DerivedCoreProperties.txt", "InCB;Linker"));
        setFlag(CONJUNCT_EXTEND, read("DerivedCoreProperties.txt", "InCB;Extend"));
    }

    private void setKind(Kind kind, BitSet codePoints) {
        codePoints.stream().forEach(codePoint -> {
            if (properties[codePoint] != Kind.OTHER.ordinal()) {
                throw new IllegalStateException("U+%04X is both %s and %s, but the table holds one kind each"
                        .formatted(codePoint, Kind.values()[properties[codePoint]], kind));
            }
            properties[codePoint] = kind.ordinal();
        });
    }

    private void setFlag(int flag, BitSet codePoints) {
        codePoints.stream().forEach(codePoint -> properties[codePoint] |= flag);
    }

    /** The code points on lines such as {@code 0300..036F ; Extend # comment} that have one of the values. */
    private BitSet read(String file, String... values) throws IOException {
        BitSet found = new BitSet(CODE_POINTS);
        for (String line : Files.readAllLines(ucd.resolve(file))) {
            String[] fields = line.replaceAll("#.*|\\s", "").split(";", 2);
            if (fields.length == 2 && List.of(values).contains(fields[1])) {
                String[] ends = fields[0].split("\\.\\.", -1);
                found.set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
            }
        }
        if (found.isEmpty()) {
            throw new IllegalStateException(file + " lists no code point as " + String.join(" or ", values));
        }
        return found;
    }

    private String version() throws IOException {
        Matcher name = Pattern.compile("EastAsianWidth-([\\d.]+)\\.txt")
                .matcher(Files.readString(ucd.resolve("EastAsianWidth.txt")));
        if (!name.find()) {
            throw new IllegalStateException("EastAsianWidth.txt does not name its Unicode version");
        }
        return name.group(1);
    }

    /** Values cut into blocks, each distinct block stored once, and the number of each original block. */
    private record Folded(int[] blocks, int[] index) {
        static Folded of(int[] values, int size) {
            Map<List<Integer>, Integer> numbers = new HashMap<>();
            List<Integer> blocks = new ArrayList<>();
            int[] index = new int[values.length / size];
            for (int i = 0; i < index.length; i++) {
                List<Integer> block =
                        Arrays.stream(values, i * size, (i + 1) * size).boxed().toList();
                if (numbers.putIfAbsent(block, numbers.size()) == null) {
                    blocks.addAll(block);
                }
                index[i] = numbers.get(block);
            }
            return new Folded(blocks.stream().mapToInt(Integer::intValue).toArray(), index);
        }
    }

    private String source() throws IOException {
        Folded distinct = Folded.of(properties, 1);
        Folded leaves = Folded.of(distinct.index(), BLOCK);
        Folded pages = Folded.of(leaves.index(), BLOCK);
        String kinds = Arrays.stream(Kind.values())
                .map(kind -> "    static final int " + kind + " = " + kind.ordinal() + ";")
                .collect(Collectors.joining("\n"));
        return TEMPLATE.formatted(
                version(),
                kinds,
                ZERO_WIDTH,
                WIDE,
                EMOJI,
                CONJUNCT_LINKER,
                CONJUNCT_EXTEND,
                ZERO_DIGIT,
                literal(pages.index()),
                literal(twoDigitsEach(pages.blocks())),
                literal(leaves.blocks()),
                literal(twoDigitsEach(distinct.blocks())));
    }

    private static int[] twoDigitsEach(int[] values) {
        return Arrays.stream(values)
                .flatMap(value -> Arrays.stream(new int[] {value / BLOCK, value % BLOCK}))
                .toArray();
    }

    /** A Java string constant with one printable ASCII character for each digit. */
    private static String literal(int[] digits) {
        StringBuilder out = new StringBuilder(digits.length > LINE_LENGTH ? "\"\"\n            + \"" : "\"");
        int lineStart = out.length();
        for (int digit : digits) {
            char c = (char) (ZERO_DIGIT + digit);
            if (c > '~') {
                throw new IllegalStateException("The table has outgrown one printable character per digit");
            }
            if (out.length() - lineStart >= LINE_LENGTH) {
                out.append("\"\n            + \"");
                lineStart = out.length();
            }
            out.append(c == '\\' ? "\\\\" : String.valueOf(c));
        }
        return out.append('"').toString();
    }

    private static final String TEMPLATE = """
            // Generated by src/test/java/io/github/logdye/tools/GenerateUnicodeTable.java. Do not edit.
            // Derived from the Unicode Character Database, copyright Unicode, Inc., under the Unicode License v3
            // (https://www.unicode.org/license.txt).
            package io.github.logdye.internal.text;

            /** Each code point's width and grapheme properties: a trie in string constants, so loading decodes nothing. */
            final class UnicodeTable {
                static final String VERSION = "%s";

                /** Masks the kind: Grapheme_Cluster_Break, Extended_Pictographic or Indic_Conjunct_Break=Consonant. */
                static final int KIND = 0xf;

            %s

                static final int ZERO_WIDTH = 0x%x;
                static final int WIDE = 0x%x;
                static final int EMOJI = 0x%x;
                static final int CONJUNCT_LINKER = 0x%x;
                static final int CONJUNCT_EXTEND = 0x%x;

                private static final char ZERO_DIGIT = '%c';

                private UnicodeTable() {}

                /** The code point's kind and flags. */
                static int properties(int codePoint) {
                    int page = PAGE_NUMBERS.charAt(codePoint >> 10) - ZERO_DIGIT;
                    int leaf = twoDigits(PAGES, page * 32 + ((codePoint >> 5) & 31));
                    return twoDigits(PROPERTIES, LEAVES.charAt(leaf * 32 + (codePoint & 31)) - ZERO_DIGIT);
                }

                private static int twoDigits(String table, int index) {
                    return (table.charAt(2 * index) - ZERO_DIGIT) * 32 + table.charAt(2 * index + 1) - ZERO_DIGIT;
                }

                private static final String PAGE_NUMBERS = %s;

                private static final String PAGES = %s;

                private static final String LEAVES = %s;

                private static final String PROPERTIES = %s;
            }
            """;
}
