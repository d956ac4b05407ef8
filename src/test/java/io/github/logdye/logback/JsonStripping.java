package io.github.logdye.logback;

/** Lets the fuzzer reach what {@link StripEncoder} does to JSON. */
public final class JsonStripping {
    private JsonStripping() {}

    public static String strip(String json) {
        return JsonEscapes.strip(json);
    }
}
