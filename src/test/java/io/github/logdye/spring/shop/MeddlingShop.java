package io.github.logdye.spring.shop;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.logging.LogFile;
import org.springframework.boot.logging.LoggingInitializationContext;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;

/** A Boot application that knows nothing of Logdye, does to Logback what "shop.does" names, and logs a secret. */
public final class MeddlingShop {
    private static final LoggerContext CONTEXT = (LoggerContext) LoggerFactory.getILoggerFactory();
    private static final Logger ROOT = CONTEXT.getLogger("ROOT");

    /** Hides the secret. */
    public static final class MaskedMessage extends MessageConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(event).replace("hunter2", "***");
        }
    }

    /** Hides the word that it has been told. */
    public static final class MaskingLayout extends PatternLayout {
        private String secret = "nothing yet";

        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replace(secret, "***");
        }
    }

    public static void main(String[] args) throws Exception {
        String deed = System.getProperty("shop.does", "");
        SpringApplication application = new SpringApplication(MeddlingShop.class);
        if (deed.equals("build-console")) {
            application.addInitializers(unused -> buildConsole());
        }
        try (ConfigurableApplicationContext shop = application.run(args)) {
            meddle(deed, shop);
            logSecret();
        }
    }

    static void meddle(String deed, ConfigurableApplicationContext shop) throws Exception {
        switch (deed) {
            case "mask-patterns" -> ROOT.iteratorForAppenders().forEachRemaining(MeddlingShop::maskPattern);
            case "mask-converters" -> ROOT.iteratorForAppenders().forEachRemaining(MeddlingShop::maskConverter);
            case "mask-layout" -> {
                ConsoleAppender<?> console = (ConsoleAppender<?>) ROOT.getAppender("CONSOLE");
                ((MaskingLayout) ((LayoutWrappingEncoder<?>) console.getEncoder()).getLayout()).secret = "hunter2";
            }
            case "set-up-again" -> setUpAgain(shop.getEnvironment());
            case "reload" -> logThroughReloads(Path.of(System.getProperty("shop.xml")));
            case "switch-colour" -> {
                AnsiOutput.setEnabled(AnsiOutput.Enabled.ALWAYS);
                logSecret();
                AnsiOutput.setEnabled(AnsiOutput.Enabled.NEVER);
            }
            default -> {}
        }
    }

    private static void logSecret() {
        CONTEXT.getLogger("shop.Orders")
                .atInfo()
                .addKeyValue("password", "swordfish")
                .log("Paid with hunter2");
    }

    private static PatternLayoutEncoder encoderOf(Object appender) {
        return (PatternLayoutEncoder) ((OutputStreamAppender<?>) appender).getEncoder();
    }

    private static void maskPattern(Object appender) {
        PatternLayoutEncoder encoder = encoderOf(appender);
        encoder.stop();
        encoder.setPattern(encoder.getPattern().replace("%m", "%replace(%m){'hunter2', '***'}"));
        encoder.start();
    }

    private static void maskConverter(Object appender) {
        mask((PatternLayout) encoderOf(appender).getLayout());
    }

    private static void mask(PatternLayout layout) {
        layout.getInstanceConverterMap().put("m", MaskedMessage::new);
        layout.start();
    }

    private static void buildConsole() {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(CONTEXT);
        encoder.setPattern("own %m%n");
        encoder.start();
        mask((PatternLayout) encoder.getLayout());
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(CONTEXT);
        console.setName("CONSOLE");
        console.setEncoder(encoder);
        console.start();
        ROOT.detachAppender("CONSOLE");
        ROOT.addAppender(console);
    }

    /** As Spring Cloud does at a refresh, with no event of Boot's, and with an environment that lacks our properties. */
    private static void setUpAgain(ConfigurableEnvironment environment) {
        for (int i = 0; i < 2; i++) {
            LoggingSystem system = LoggingSystem.get(MeddlingShop.class.getClassLoader());
            system.cleanUp();
            system.beforeInitialize();
            system.initialize(
                    new LoggingInitializationContext(new StandardEnvironment()),
                    environment.getProperty("logging.config"),
                    LogFile.get(environment));
            logSecret();
        }
    }

    /** The second change is broken, so that Logback falls back on the first. */
    private static void logThroughReloads(Path xml) throws Exception {
        String good = Files.readString(xml);
        int hours = 0;
        for (String changed : new String[] {good, good + "<"}) {
            Object before = ROOT.getAppender("CONSOLE");
            Path next = Files.writeString(xml.resolveSibling("next.xml"), changed);
            Files.setLastModifiedTime(next, FileTime.from(Instant.now().plusSeconds(3600L * ++hours)));
            Files.move(next, xml, StandardCopyOption.ATOMIC_MOVE);
            while (ROOT.getAppender("CONSOLE") == null
                    || ROOT.getAppender("CONSOLE").equals(before)) {
                logSecret();
                Thread.sleep(1);
            }
            logSecret();
        }
    }
}
