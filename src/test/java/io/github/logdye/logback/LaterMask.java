package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.logback.internal.install.Installer;
import io.github.logdye.logback.internal.install.PassThrough;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;

/** The places after an encoder at which an application may mask, with no word of Logdye. */
public enum LaterMask {
    APPENDER_SUBCLASS,
    WRAPPED_LAYOUT,
    WRAPPED_ENCODER,
    /** A second appender, which masks, is given the console's encoder. */
    SHARED_ENCODER,
    /** The same, once the console has stopped. */
    MOVED_ENCODER,
    APPENDERS_STREAM,
    SYSTEM_OUT_SUBCLASS,
    SYSTEM_OUT_FILTER;

    /** Masks what its encoder has made. */
    public static class MaskingConsole extends ConsoleAppender<ILoggingEvent> {
        UnaryOperator<String> mask = text -> text.replaceAll("password=\\w+", "password=***");

        @Override
        protected void writeOut(ILoggingEvent event) throws IOException {
            getOutputStream().write(masked(getEncoder().encode(event), mask));
            getOutputStream().flush();
        }
    }

    /** Wants colour as Spring's switch does, which is not opting in. */
    record ColourSwitch() implements Framework {
        @Override
        public boolean isEnabled() {
            return true;
        }

        @Override
        public boolean isDebugging() {
            return false;
        }

        @Override
        public GivenSettings readConsoleSettings() {
            return new GivenSettings();
        }

        @Override
        public boolean made(Appender<?> appender) {
            return appender instanceof FileAppender;
        }

        @Override
        public ColorMode colorSwitch() {
            return ColorMode.ALWAYS;
        }

        /** Restyles an appender as a framework that wants colour would. */
        static void restyle(OutputStreamAppender<ILoggingEvent> appender, Theme theme) {
            LoggerContext context = (LoggerContext) appender.getContext();
            context.getLogger("ROOT").addAppender(appender);
            Installer installer = Installer.of(context);
            installer.waitFor(new ColourSwitch());
            installer.shared().useTheme(theme);
            installer.restyle();
        }
    }

    /** Puts this mask on a console that has started, and returns the appender that masks. */
    public OutputStreamAppender<ILoggingEvent> addTo(
            OutputStreamAppender<ILoggingEvent> console, UnaryOperator<String> mask) {
        Encoder<ILoggingEvent> encoder = console.getEncoder();
        switch (this) {
            case APPENDER_SUBCLASS -> ((MaskingConsole) console).mask = mask;
            case WRAPPED_LAYOUT ->
                console.setEncoder(around(((LayoutWrappingEncoder<ILoggingEvent>) encoder).getLayout(), mask));
            case WRAPPED_ENCODER -> console.setEncoder(around(encoder, mask));
            case SHARED_ENCODER, MOVED_ENCODER -> {
                if (this == MOVED_ENCODER) {
                    console.stop();
                }
                MaskingConsole second = new MaskingConsole();
                second.mask = mask;
                second.setContext(console.getContext());
                second.setEncoder(encoder);
                second.start();
                return second;
            }
            case APPENDERS_STREAM -> console.setOutputStream(filter(System.out, mask));
            case SYSTEM_OUT_SUBCLASS -> System.setOut(new PrintStream(filter(System.out, mask), true, UTF_8) {});
            case SYSTEM_OUT_FILTER -> System.setOut(new PrintStream(filter(System.out, mask), true, UTF_8));
        }
        return console;
    }

    /**
     * Returns what a console with this mask writes for each event.
     *
     * @param theme null for Logback alone; otherwise Logdye takes the console over
     */
    List<String> write(
            List<ILoggingEvent> events, String pattern, boolean ownLayout, UnaryOperator<String> mask, Theme theme) {
        PassThrough.noteStandardStreams();
        PrintStream stdout = System.out;
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        System.setOut(jansisStream(screen));
        try {
            LoggerContext context = Logs.newContext();
            ConsoleAppender<ILoggingEvent> console =
                    this == APPENDER_SUBCLASS ? new MaskingConsole() : new ConsoleAppender<>();
            console.setContext(context);
            console.setEncoder(ownLayout ? withOwnLayout(pattern, context) : Encoders.stock(context, pattern));
            console.start();
            if (theme != null) {
                ColourSwitch.restyle(console, theme);
                // An event before the mask comes must not settle the matter.
                console.doAppend(events.get(0));
            }
            OutputStreamAppender<ILoggingEvent> masking = addTo(console, mask);
            List<String> written = new ArrayList<>();
            for (ILoggingEvent event : events) {
                screen.reset();
                masking.doAppend(event);
                written.add(screen.toString(UTF_8));
            }
            return written;
        } finally {
            System.setOut(stdout);
        }
    }

    /** Of a class that is known to pass text through, so that it is no reason to hold back. */
    static PrintStream jansisStream(OutputStream screen) {
        return new AnsiPrintStream(
                new AnsiOutputStream(
                        screen,
                        () -> 0,
                        AnsiMode.Force,
                        null,
                        AnsiType.Native,
                        AnsiColors.TrueColor,
                        UTF_8,
                        null,
                        null,
                        false),
                true);
    }

    private static Encoder<ILoggingEvent> withOwnLayout(String pattern, LoggerContext context) {
        PatternLayout own = new PatternLayout() {};
        own.setContext(context);
        own.setPattern(pattern);
        own.start();
        return around(own, UnaryOperator.identity());
    }

    private static Encoder<ILoggingEvent> around(Layout<ILoggingEvent> layout, UnaryOperator<String> mask) {
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setCharset(UTF_8);
        encoder.setLayout(new LayoutBase<>() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return mask.apply(layout.doLayout(event));
            }
        });
        return encoder;
    }

    private static Encoder<ILoggingEvent> around(Encoder<ILoggingEvent> encoder, UnaryOperator<String> mask) {
        return new EncoderBase<>() {
            @Override
            public byte[] headerBytes() {
                return null;
            }

            @Override
            public byte[] encode(ILoggingEvent event) {
                return masked(encoder.encode(event), mask);
            }

            @Override
            public byte[] footerBytes() {
                return null;
            }
        };
    }

    /** Returns a stream that masks each write, which is one event. */
    public static OutputStream filter(OutputStream target, UnaryOperator<String> mask) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(mask.apply(new String(bytes, from, length, UTF_8)).getBytes(UTF_8));
            }
        };
    }

    private static byte[] masked(byte[] bytes, UnaryOperator<String> mask) {
        return mask.apply(new String(bytes, UTF_8)).getBytes(UTF_8);
    }
}
