package io.github.logdye.logback;

import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.joran.spi.DefaultClass;
import ch.qos.logback.core.pattern.PatternLayoutEncoderBase;
import io.github.logdye.internal.text.Escapes;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Removes every escape sequence from what another encoder writes. In JSON it also finds those that are spelled out
 * within strings, and leaves the JSON valid.
 *
 * <pre>{@code
 * <encoder class="io.github.logdye.logback.StripEncoder">
 *   <encoder class="ch.qos.logback.classic.encoder.JsonEncoder"/>
 * </encoder>
 * }</pre>
 *
 * <p>It is as thread-safe as the encoder that it wraps.
 */
public final class StripEncoder extends EncoderBase<ILoggingEvent> {
    private @Nullable Encoder<ILoggingEvent> encoder;

    /** Creates an encoder that still needs {@link #setEncoder}. */
    public StripEncoder() {}

    /** Sets the encoder to wrap. In XML, its class may be left out for Logback's pattern encoder. */
    @DefaultClass(PatternLayoutEncoder.class)
    public void setEncoder(Encoder<ILoggingEvent> encoder) {
        this.encoder = Objects.requireNonNull(encoder, "encoder");
    }

    /** Returns the wrapped encoder, or null if none is set yet. */
    public @Nullable Encoder<ILoggingEvent> getEncoder() {
        return encoder;
    }

    @Override
    public void start() {
        Encoder<ILoggingEvent> wrapped = wrapped();
        if (wrapped.getContext() == null && getContext() != null) {
            wrapped.setContext(getContext());
        }
        if (!wrapped.isStarted()) {
            wrapped.start();
        }
        super.start();
    }

    @Override
    public void stop() {
        if (encoder != null) {
            encoder.stop();
        }
        super.stop();
    }

    /** Tells whether the wrapped encoder needs its events in order. Logback asks from 1.6.4 on. */
    @SuppressWarnings("MissingOverride") // This class is also compiled against versions that lack the method.
    public boolean isStateful() {
        try {
            return (Boolean) Encoder.class.getMethod("isStateful").invoke(wrapped());
        } catch (NoSuchMethodException olderLogback) {
            return false;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The wrapped encoder failed to say whether it is stateful", e);
        }
    }

    @Override
    public byte @Nullable [] headerBytes() {
        return strip(wrapped().headerBytes());
    }

    @Override
    public byte @Nullable [] encode(ILoggingEvent event) {
        return strip(wrapped().encode(event));
    }

    @Override
    public byte @Nullable [] footerBytes() {
        return strip(wrapped().footerBytes());
    }

    private Encoder<ILoggingEvent> wrapped() {
        if (encoder == null) {
            addWarn("Setting \"encoder\" is missing: put the encoder to strip within this one. Using a DyeEncoder.");
            encoder = new DyeEncoder();
        }
        return encoder;
    }

    private byte @Nullable [] strip(byte @Nullable [] bytes) {
        if (bytes == null || !mayHoldSequence(bytes)) {
            return bytes;
        }
        Charset charset = encoder instanceof LayoutWrappingEncoder<?> wrapping
                ? Objects.requireNonNullElse(wrapping.getCharset(), Charset.defaultCharset())
                : StandardCharsets.UTF_8;
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException otherCharset) {
            // Latin-1 gives each byte back as it was.
            charset = StandardCharsets.ISO_8859_1;
            text = new String(bytes, charset);
        }
        boolean json = text.startsWith("{\"") || (!(encoder instanceof PatternLayoutEncoderBase) && isLikeJson(text));
        String stripped = json ? JsonEscapes.strip(text) : Escapes.strip(text);
        return stripped.length() == text.length() ? bytes : stripped.getBytes(charset);
    }

    private static boolean isLikeJson(String text) {
        return text.contains("{\"") || text.stripLeading().startsWith("{");
    }

    private static boolean mayHoldSequence(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            int b = bytes[i] & 0xff;
            boolean spelled = b == '\\' && i + 1 < bytes.length && (bytes[i + 1] == 'u' || bytes[i + 1] == 0);
            if (spelled || Escapes.isIntroducer((char) b)) {
                return true;
            }
        }
        return false;
    }
}
