package io.github.logdye.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.find.Tokens;
import io.github.logdye.internal.theme.MessageRole;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tokens overlap only within quotes, have their role's shape, cut no word, and do not depend on other lines or an earlier text. */
public final class FindersFuzzer {
    private static final Alphabet ALPHABET = Alphabet.of(
            "10.0.0.1¦::1¦fe80:¦1:2:3:4:¦2026-03-01¦T09:30:00¦+01:00¦01/Mar/2026"
                    + "¦Sun, ¦Sun Mar ¦01 Mar 2026 ¦123e4567-e89b-12d3-a456-¦426614174000¦http://¦jdbc:¦file:/¦a.example¦/var/¦C:\\"
                    + "¦\\\\host\\¦~/¦.log¦ms¦ GiB¦milli¦seconds¦PT5S¦,000¦1e3¦0x¦true¦null¦key=¦é¦\u0301¦µ¦日¦“¦’¦🚀¦𝐀"
                    + "¦{\"a\":¦\",\"¦select ¦ from t¦ where a=¦insert into t (a,¦ and ¦ in (¦/*¦GET ¦.com¦.internal¦localhost¦:5432"
                    + "¦java.net.¦IOException¦$A¦9fceb02¦4bf92f3577b34da6¦1.2.3¦-SNAPSHOT¦00:00.158s¦2016/9/28¦June 22, ¦|00000000| ¦0d 0a 4f ");
    private static final String OTHER_LINE = "key=\"a\" 42 3 ms /var/log/a.log";
    private static final String GAP = "\n\n;\n\n";
    private static final Map<MessageRole, Pattern> SHAPES = new EnumMap<>(MessageRole.class);

    static {
        String octet = "(25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
        String number = "[-+]?\\d+(,\\d{3})*(\\.\\d+)?([eE][-+]?\\d{1,3})?";
        shape(MessageRole.NUMBER, number + "%?|0[xX]\\p{XDigit}+|[vV]?\\d+(\\.\\d+)+(\\S*)");
        shape(
                MessageRole.DURATION,
                "(" + number + " ?[a-zA-Zµ]+)+(/s)?|PT(" + number + "[HMS])+|\\d+(:\\d\\d){1,2}(\\.\\d+)?( ?[a-z]+)?");
        shape(MessageRole.DATE, "(?=.*\\d\\d)\\w[-+\\w/.,: ]+\\w");
        shape(MessageRole.URL, "[^\\s:]+:[^\\s\"<>]*[^\\s\"<>.,;:!?]");
        shape(MessageRole.EMAIL, "[^\\s@]+@[^\\s@]+\\.[\\p{L}\\p{Mn}]{2,}");
        shape(MessageRole.PATH, "[^\n]*[/\\\\][^\n]*");
        shape(
                MessageRole.IP,
                "(" + octet + "\\.){3}" + octet
                        + "([:/]\\d{1,5})?|(\\p{XDigit}{0,4}:){2,8}[\\p{XDigit}.]*(%[^\\s:/]+)?([:/]\\d+)?");
        shape(MessageRole.UUID, "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
        shape(MessageRole.QUOTED, "[\"“][^\n]*[\"“]|['’][^\n]*['’]|`[^\n]*`|[\"“][^\n]*");
        shape(MessageRole.CONSTANT, "(?i)true|false|null");
        shape(MessageRole.KEY, "[^\\s=\\d][^\\s=]*|[\"“'’][^\n]*[\"“'’]");
        shape(MessageRole.KEYWORD, "[a-zA-Zµ]{2,11}");
        shape(MessageRole.HOST, "[^\\s:/@]+(:\\d{1,5})?");
        shape(MessageRole.TYPE, "[a-zµ][^\\s-]*\\.[A-Z][^\\s-]*|[A-Z]\\S*(Exception|Error)\\S*");
        shape(MessageRole.STATUS_OK, "[123]\\d\\d( [^\n]+)?");
        shape(MessageRole.STATUS_WARN, "4\\d\\d( [^\n]+)?");
        shape(MessageRole.STATUS_ERROR, "5\\d\\d( [^\n]+)?");
        shape(MessageRole.ID, "(?=(.*\\d){2})([-0-9a-f]{7,128}|[-0-9A-F]{7,128})");
    }

    private FindersFuzzer() {}

    private record Token(MessageRole role, int start, int end) {
        boolean fitsBeside(Token other) {
            return end <= other.start || other.end <= start || quotes(other) || other.quotes(this);
        }

        private boolean quotes(Token inner) {
            return role == MessageRole.QUOTED && start < inner.start && inner.end <= end;
        }

        Token shifted(int by) {
            return new Token(role, start + by, end + by);
        }
    }

    private static void shape(MessageRole role, String regex) {
        SHAPES.put(role, Pattern.compile(regex));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        Alphabet.check(ALPHABET.text(bytes), text -> {
            List<Token> tokens = scan(text);
            for (Token token : tokens) {
                assertTrue(token.start() < token.end() && token.end() <= text.length(), token::toString);
                assertTrue(
                        SHAPES.get(token.role())
                                .matcher(text.substring(token.start(), token.end()))
                                .matches(),
                        token::toString);
                assertFalse(cuts(text, token.start()) || cuts(text, token.end()), () -> token + " cuts a word");
                for (Token other : tokens) {
                    assertTrue(token.equals(other) || token.fitsBeside(other), () -> token + " overlaps " + other);
                }
            }
            checkAmongOtherLines(text, tokens);
        });
    }

    private static boolean cuts(String text, int at) {
        return at > 0
                && at < text.length()
                && (Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at))
                        || (isAsciiWord(text.charAt(at - 1)) && isAsciiWord(text.charAt(at))));
    }

    private static boolean isAsciiWord(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    private static void checkAmongOtherLines(String text, List<Token> tokens) {
        List<Token> others = scan(OTHER_LINE);
        assertEquals(5, others.size());
        List<Token> expected = new ArrayList<>(others);
        String before = OTHER_LINE + GAP;
        tokens.forEach(token -> expected.add(token.shifted(before.length())));
        others.forEach(token -> expected.add(token.shifted(before.length() + text.length() + GAP.length())));
        assertEquals(expected, scan(before + text + GAP + OTHER_LINE));
    }

    private static List<Token> scan(String text) {
        Tokens found = TokenScanner.scan(text, -1);
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < found.count(); i++) {
            tokens.add(new Token(found.role(i), found.start(i), found.end(i)));
        }
        return tokens;
    }
}
