package io.github.logdye.internal.mask;

import static io.github.logdye.internal.mask.Ascii.charAt;
import static io.github.logdye.internal.mask.Ascii.isDigit;
import static io.github.logdye.internal.mask.Ascii.isLetterOrDigit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a payment card's number: grouped as on a card or not at all, with an issuer's prefix and Luhn's check digit. */
final class CardNumbers {
    private static final Pattern[] LAYOUTS = {
        Pattern.compile("(?:\\d{14,16}|\\d{4}([ -])(?:\\d{4}\\1\\d{4}\\1\\d{4}|\\d{6}\\1\\d{4,5}))(?!\\w|\\.\\d)"),
        // Without groups, 19 digits are far more often a random long.
        Pattern.compile("\\d{4}([ -])(?:\\d{4}\\1){3}\\d{3}(?!\\w)")
    };

    /** Visa, Mastercard and Mir, American Express, Diners Club, JCB, then Discover and UnionPay. */
    private static final Pattern ISSUED = Pattern.compile("4\\d{15,18}|(?:5[1-5]|2[2-7])\\d{14}|3[47]\\d{13}"
            + "|3[0689]\\d{12}(?:\\d\\d)?|35\\d{14}|6(?:0|2|4[4-9]|5)\\d{13,17}");

    private CardNumbers() {}

    static @Nullable Secret at(String text, int start) {
        char before = charAt(text, start - 1);
        if (isLetterOrDigit(before) || (before == '.' && isDigit(charAt(text, start - 2)))) {
            return null;
        }
        for (Pattern layout : LAYOUTS) {
            Matcher number = layout.matcher(text).region(start, text.length());
            if (number.lookingAt() && isIssued(number.group().replace(" ", "").replace("-", ""))) {
                return new Secret(start, number.end());
            }
        }
        return null;
    }

    private static boolean isIssued(String digits) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = digits.charAt(digits.length() - 1 - i) - '0';
            sum += i % 2 == 0 ? digit : digit * 2 % 10 + digit / 5;
        }
        return sum % 10 == 0 && ISSUED.matcher(digits).matches();
    }
}
