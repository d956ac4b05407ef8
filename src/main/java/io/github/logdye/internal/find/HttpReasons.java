package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The HTTP status codes that are in use, and their reason phrases. */
final class HttpReasons {
    /** Where a phrase has changed, or a framework has its own, a code comes twice. */
    private static final String TABLE = """
            100 continue,101 switching protocols,102 processing,103 early hints,\
            200 ok,201 created,202 accepted,203 non authoritative information,204 no content,205 reset content,\
            206 partial content,207 multi status,\
            300 multiple choices,301 moved permanently,302 found,302 moved temporarily,303 see other,\
            304 not modified,307 temporary redirect,308 permanent redirect,\
            400 bad request,401 unauthorized,402 payment required,403 forbidden,404 not found,\
            405 method not allowed,406 not acceptable,407 proxy authentication required,408 request timeout,\
            409 conflict,410 gone,411 length required,412 precondition failed,413 content too large,\
            413 payload too large,413 request entity too large,414 uri too long,415 unsupported media type,\
            416 range not satisfiable,416 requested range not satisfiable,417 expectation failed,\
            421 misdirected request,422 unprocessable content,422 unprocessable entity,423 locked,\
            424 failed dependency,425 too early,426 upgrade required,428 precondition required,\
            429 too many requests,431 request header fields too large,451 unavailable for legal reasons,\
            499 client closed request,\
            500 internal server error,500 server error,501 not implemented,502 bad gateway,\
            503 service unavailable,504 gateway timeout,504 gateway time out,505 http version not supported,\
            507 insufficient storage,508 loop detected,511 network authentication required,\
            """;

    private static final Map<Integer, List<String>> PHRASES = new HashMap<>();

    static {
        for (String entry : TABLE.split(",", 0)) {
            int code = Integer.parseInt(entry, 0, 3, 10);
            PHRASES.putIfAbsent(code, new ArrayList<>());
            PHRASES.get(code).add(entry.substring("200 ".length()));
        }
    }

    private HttpReasons() {}

    static boolean isKnown(int code) {
        return PHRASES.containsKey(code);
    }

    /** Matches {@code Not Found} and {@code NOT_FOUND}. It needs the capital, since "201 created" may be a count. */
    static boolean startsAt(char[] text, int at, int code) {
        return is(text[at], UPPER)
                && PHRASES.getOrDefault(code, List.of()).stream().anyMatch(phrase -> matches(text, at, phrase));
    }

    private static boolean matches(char[] text, int at, String phrase) {
        for (int i = 0; i < phrase.length(); i++) {
            boolean same =
                    phrase.charAt(i) == ' ' ? isOneOf(text[at + i], " _-") : (text[at + i] | 0x20) == phrase.charAt(i);
            if (!same) {
                return false;
            }
        }
        return !is(text[at + phrase.length()], WORD);
    }
}
