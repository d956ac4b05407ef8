package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.logback.Logdye;
import io.github.logdye.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.ThreadContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.LoggingInitializationContext;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** Each way to set a mask, from the start of a real JVM to its end. */
@Tag("slow")
class MaskedApplicationTest extends BootRuns {
    private static final String FILTER = "<turboFilter class='io.github.logdye.logback.MaskFilter'/>";
    private static final String SCREEN = "--logdye.screen=true";

    public static final class Bank implements DisposableBean {
        private static final Logger LOG = LoggerFactory.getLogger("bank");

        public static void main(String[] args) {
            for (int run = 0; run < Integer.getInteger("runs", 1); run++) {
                SpringApplication application = new SpringApplication(Bank.class);
                application.addInitializers(Bank::initialize);
                try (ConfigurableApplicationContext unused = application.run(args)) {
                    LOG.atError()
                            .addKeyValue("password", "hunter2")
                            .addKeyValue("ssn", "078-05-1120")
                            .setCause(new IOException("db://ada:hunter2@db"))
                            .log("paid to iban={} pin=4321", "DE89");
                    java.util.logging.Logger.getLogger("jul").warning("token=hunter2");
                }
            }
        }

        private static void initialize(ConfigurableApplicationContext context) {
            if (Boolean.getBoolean("late")) {
                context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("remote", Map.of("logdye.mask", "secrets")));
            }
            if (Boolean.getBoolean("anew")) {
                LoggingSystem system = LoggingSystem.get(Bank.class.getClassLoader());
                system.cleanUp();
                system.beforeInitialize();
                system.initialize(new LoggingInitializationContext(context.getEnvironment()), null, null);
            }
        }

        Bank() {
            if (Boolean.getBoolean("fails")) {
                throw new IllegalStateException("No connection to db://ada:hunter2@db");
            }
        }

        @Override
        public void destroy() {
            LOG.info("closing with secret={}", "hunter2");
        }
    }

    public static final class Bridges {
        public static void main(String[] args) {
            if (args.length > 0) {
                Logdye.mask(args);
            }
            SLF4JBridgeHandler.removeHandlersForRootLogger();
            SLF4JBridgeHandler.install();
            for (String name : new String[] {"user", "password"}) {
                LoggerFactory.getLogger("slf4j").info("{}={}", name, "hunter2");
                LoggerFactory.getLogger("fluent").atInfo().log("{}={}", name, "hunter2");
                java.util.logging.Logger.getLogger("jul").info(name + "=hunter2");
                LogManager.getLogger("log4j").info("{}={}", name, "hunter2");
                LogManager.getLogger("builder").atInfo().log("{}={}", name, "hunter2");
                LogFactory.getLog("commons").info(name + "=hunter2");
                System.getLogger("platform").log(System.Logger.Level.INFO, name + "=hunter2");
            }
            ThreadContext.put("iban", "DE89");
            LogManager.getLogger("log4j").info("pin=4321");
        }
    }

    @Test
    void bridgesAreMaskedAndKeepTheirCallers() throws IOException {
        Path xml = Files.writeString(
                folder.resolve("logback.xml"),
                "<configuration><appender name='C' class='ch.qos.logback.core.ConsoleAppender'><encoder><pattern>"
                        + "%logger %class.%method:%line %msg%X%n</pattern></encoder></appender>"
                        + "<root level='INFO'><appender-ref ref='C'/></root></configuration>");
        String configuration = "-Dlogback.configurationFile=" + xml;

        String plain =
                quiet(ChildJvm.running(Bridges.class).options(configuration)).stdout();
        String masked = quiet(ChildJvm.running(Bridges.class)
                        .options(configuration, "-Dlogdye.mask=secrets")
                        .env("LOGDYE_MASK", "iban")
                        .args("pin"))
                .stdout();

        assertThat(plain).hasLineCount(15);
        assertThat(masked).isEqualTo(plain.replaceAll("(password|iban|pin)=(hunter2|DE89|4321)", "$1=***"));
    }

    @Test
    void variableMasksAProgramWithNoConfiguration() {
        String out = quiet(ChildJvm.running(Bridges.class).env("LOGDYE_MASK", "secrets"))
                .stdout();

        assertThat(out).contains("password=***", "user=hunter2").doesNotContain("password=hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ecs", "logstash"})
    void propertyMasksTheConsoleAndAStructuredFileUntilTheLastBeanIsGone(String format) throws IOException {
        String out = quiet(boot(Bank.class, "--logdye.mask=secrets,iban", logFile("bank.json"))
                        .args("--logging.structured.format.file=" + format)
                        .env("LOGDYE_MASK", "pin"))
                .stdout();

        for (String log : new String[] {out, read("bank.json")}) {
            assertThat(log)
                    .contains("iban=*** pin=***", "java.io.IOException: db://ada:***@db", "token=***", "secret=***")
                    .doesNotContain("hunter2");
        }
        assertThat(read("bank.json")).contains("\"password\":\"***\"", "078-05-1120");
    }

    @Test
    void maskHoldsWhenBootSetsLoggingUpAnewAndForASecondApplication() throws IOException {
        String xml = config("<include resource='BOOT/base.xml'/>" + FILTER);
        for (ChildJvm child : new ChildJvm[] {
            boot(Bank.class, "--logdye.mask=secrets", "--logdye.enabled=false").options("-Danew=true"),
            boot(Bank.class).options("-Dlate=true"),
            boot(Bank.class, xml, logFile("bank.log"))
        }) {
            String out = quiet(child.options("-Druns=2")).stdout();

            assertThat(out.lines().filter(line -> line.endsWith("closing with secret=***")))
                    .hasSize(2);
            assertThat(out).doesNotContain("hunter2");
        }
    }

    @Test
    void reportOfAFailedStartIsMasked() {
        ChildJvm.Result result = boot(Bank.class, "--logdye.mask=secrets")
                .options("-Dfails=true")
                .run();

        assertThat(result.stdout()).contains("Application run failed", "db://ada:***@db");
        assertThat(result.stdout() + result.stderr()).doesNotContain("hunter2");
    }

    @Test
    void screenMasksWhatItAddsWithNoSetting() {
        String out = quiet(boot(Bank.class, SCREEN, logFile("bank.log"))).stdout();

        assertThat(Dye.strip(out)).contains("password=***", "ssn=078-05-1120");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--logging.pattern.file=%msg%replace(%kvp){'\\d','*'}%n",
                "--logging.structured.format.file=ecs --logging.structured.json.exclude=ssn"
            })
    void screenAddsNothingThatAFileMayHideUnlessContextIsSet(String settings) {
        String[] args = settings.split(" ", -1);

        assertThat(quiet(boot(Bank.class, SCREEN, logFile("bank.log")).args(args))
                        .stdout())
                .contains("paid")
                .doesNotContain("1120");
        assertThat(quiet(boot(Bank.class, SCREEN, logFile("bank.log"), "--logdye.context=auto")
                                .args(args))
                        .stdout())
                .contains("1120");
    }

    @Test
    void screenAddsValuesBesideAStructuredFileThatHidesNone() {
        ChildJvm child = boot(Bank.class, SCREEN, logFile("bank.json"), "--logging.structured.format.file=ecs");

        assertThat(quiet(child).stdout()).contains("1120");
    }
}
