package io.github.logdye.internal.mask;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells whether a name ends in one of some keys, whatever its letter case and separators. */
final class SecretNames {
    private static final String USUAL_KEYS = """
            password passwords passwd pwd pw psw pass passphrase passcode storepass keypass
            passwordHash passwordConfirm passwordConfirmation
            secret secretValue secretString token tokenValue bearer jwt otp totp credential credentials
            apiKey apiKeys accessKey accountKey authKey encryptionKey masterKey privateKey secretKey signingKey
            subscriptionKey amzSignature googSignature
            authorization authorizationHeader authHeader cookie cookies jsessionid
            cardNumber cvv cvc""";

    /** A short key that other words may end in counts only as a whole word, or {@code pin} would hide {@code spin}. */
    private static final int SHORT_KEY = 4;

    private static final int MAX_SEPARATORS = 2;
    private static final int MAX_NUMBER_LENGTH = 3;

    /** The keys, spelt backwards, since a name is found from the sign that follows it. */
    private final Node lastLetters = new Node();

    SecretNames(List<String> keys, boolean withUsualKeys) {
        keys.forEach(this::add);
        if (withUsualKeys) {
            Arrays.stream(USUAL_KEYS.split("\\s")).forEach(this::add);
        }
    }

    private void add(String key) {
        Node node = lastLetters;
        int letters = 0;
        boolean hasVowel = false;
        for (int i = key.length() - 1; i >= 0; i--) {
            char c = Character.toLowerCase(key.charAt(i));
            if (Character.isLetterOrDigit(c)) {
                node = node.add(c);
                letters++;
                hasVowel |= "aeiou".indexOf(c) >= 0;
            }
        }
        node.isKey = true;
        node.needsWholeWord = hasVowel && letters <= SHORT_KEY;
    }

    /** Tells whether a key ends at an index. A number may follow it, as in {@code password2} and {@code token[0]}. */
    boolean endsAt(String text, int end) {
        if (keyEndsAt(text, end)) {
            // A parser's token is a piece of syntax.
            return !Ascii.endsWith("unexpected token", text, end) && !Ascii.endsWith("unrecognized token", text, end);
        }
        int number = end > 0 && text.charAt(end - 1) == ']' ? end - 1 : end;
        int start = number;
        while (start > 0 && number - start < MAX_NUMBER_LENGTH && Ascii.isDigit(text.charAt(start - 1))) {
            start--;
        }
        return start < number && Ascii.charAt(text, start - 1) != ' ' && keyEndsAt(text, start);
    }

    private boolean keyEndsAt(String text, int end) {
        Node node = lastLetters;
        int separators = 0;
        for (int i = end - 1; i >= 0; i--) {
            char c = text.charAt(i);
            Node next = node.next(c);
            if (next == null) {
                if (!isSeparator(c) || ++separators > MAX_SEPARATORS) {
                    return false;
                }
                continue;
            }
            separators = 0;
            node = next;
            if (node.isKey && (!node.needsWholeWord || startsWord(text, i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSeparator(char c) {
        return c < 0x80 ? !Ascii.isLetterOrDigit(c) && "_-. []/:$".indexOf(c) >= 0 : !Character.isLetterOrDigit(c);
    }

    private static boolean startsWord(String text, int index) {
        char before = Ascii.charAt(text, index - 1);
        if (Character.isLowerCase(before)) {
            return !Character.isLowerCase(text.charAt(index));
        }
        return !Character.isUpperCase(before)
                || Ascii.charAt(text, index - 2) == '-' // As in -Dpin=1.
                || (Character.isUpperCase(text.charAt(index)) && Character.isLowerCase(Ascii.charAt(text, index + 1)));
    }

    private static final class Node {
        private final @Nullable Node[] ascii = new Node[0x80];
        private final Map<Character, Node> others = new HashMap<>();
        private boolean isKey;
        private boolean needsWholeWord;

        /** Takes a letter in either case. */
        @Nullable
        Node next(char c) {
            return c < ascii.length ? ascii[c] : others.get(Character.toLowerCase(c));
        }

        Node add(char lower) {
            Node child = Objects.requireNonNullElseGet(next(lower), Node::new);
            if (lower < ascii.length) {
                ascii[lower] = child;
                ascii[Character.toUpperCase(lower)] = child;
            } else {
                others.put(lower, child);
            }
            return child;
        }
    }
}
