package io.github.logdye.spring;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;

/** Runs just before Boot sets logging up, or cleans it up. It links no Logback class, since that may be excluded. */
final class BeforeLoggingListener implements ApplicationListener<ApplicationEvent>, Ordered {
    static final boolean HAS_LOGBACK =
            ClassUtils.isPresent("ch.qos.logback.classic.LoggerContext", BeforeLoggingListener.class.getClassLoader());

    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER - 1;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (HAS_LOGBACK && event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            BootFramework.beforeLogging(prepared.getSpringApplication(), prepared.getEnvironment());
        } else if (HAS_LOGBACK && endsApplication(event)) {
            BootFramework.beforeCleanUp();
        }
    }

    private static boolean endsApplication(ApplicationEvent event) {
        return event instanceof ApplicationFailedEvent
                || (event instanceof ContextClosedEvent closed
                        && closed.getApplicationContext().getParent() == null);
    }
}
