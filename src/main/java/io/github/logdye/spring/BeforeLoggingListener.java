package io.github.logdye.spring;

import io.github.logdye.internal.trace.Ownership;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;

/** Runs just before Boot sets logging up for an application. It links no Logback class, since that may be excluded. */
final class BeforeLoggingListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
    static final boolean HAS_LOGBACK =
            ClassUtils.isPresent("ch.qos.logback.classic.LoggerContext", BeforeLoggingListener.class.getClassLoader());

    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER - 1;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        if (HAS_LOGBACK) {
            noteApplicationClass(event.getSpringApplication());
            PatternWords.addIfUsedIn(event.getEnvironment());
            BootFramework.beforeLogging(event.getSpringApplication(), event.getEnvironment());
        }
    }

    // Not the main class, which in a test or a WAR is somebody else's. Spring Cloud runs applications of its own.
    private static void noteApplicationClass(SpringApplication application) {
        for (Object source : application.getAllSources()) {
            if (source instanceof Class<?> type && !type.getName().startsWith("org.springframework.")) {
                Ownership.noteApplicationClass(type.getName());
                return;
            }
        }
    }
}
