package io.github.logdye.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.status.Status;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertiesPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;

/** An encoder that has been given {@code logdye.*} properties. It colours, and prints the message, unless they say. */
final class Configured {
    private final LoggerContext context = new LoggerContext();
    private final DyeEncoder encoder = new DyeEncoder();
    private final List<String> warnings = new ArrayList<>();

    private Configured(PropertySource<?> source) {
        ConfigurableEnvironment environment = new AbstractEnvironment() {};
        environment.getPropertySources().addFirst(source);
        ConfigurationPropertySources.attach(environment);
        context.setMDCAdapter(new LogbackMDCAdapter());
        context.getStatusManager().add((Status status) -> {
            if (status.getLevel() >= Status.WARN) {
                warnings.add(status.getMessage());
            }
        });
        SharedSettings shared = SharedSettings.of(context);
        shared.useFramework(new BootFramework(context, new SpringApplication(), environment));
        encoder.setColor(environment.containsProperty("logdye.color") ? "" : "truecolor");
        encoder.setParent(new ConsoleAppender<>());
        if (shared.defaults(true).text(Setting.PATTERN) == null) {
            encoder.setPattern("%m");
        }
        encoder.setCharset(UTF_8);
        encoder.setContext(context);
        encoder.start();
    }

    static Configured byProperties(String text) {
        try {
            Properties properties = new Properties();
            properties.load(new StringReader(text));
            return new Configured(new PropertiesPropertySource("properties", properties));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Configured byYaml(String text) {
        try {
            return new Configured(new YamlPropertySourceLoader()
                    .load("yaml", new ByteArrayResource(text.getBytes(UTF_8)))
                    .get(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Configured byVariables(Map<String, Object> variables) {
        return new Configured(new SystemEnvironmentPropertySource(
                StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, variables));
    }

    List<String> warnings() {
        return warnings;
    }

    Screen show(String message) {
        return show(message, null);
    }

    Screen show(String message, Throwable failure) {
        LoggingEvent event = new LoggingEvent("", context.getLogger("shop"), Level.WARN, message, failure, null);
        return Screen.of(new String(encoder.encode(event), UTF_8));
    }
}
