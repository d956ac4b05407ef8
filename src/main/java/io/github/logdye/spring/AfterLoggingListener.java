package io.github.logdye.spring;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/**
 * Runs as soon as Boot has set logging up for an application, and again once that has a context. It links no Logback
 * class, since that may be excluded.
 */
final class AfterLoggingListener implements ApplicationListener<SpringApplicationEvent>, Ordered {
    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER + 1;
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (BeforeLoggingListener.HAS_LOGBACK && event instanceof ApplicationEnvironmentPreparedEvent) {
            BootFramework.afterLogging();
        } else if (BeforeLoggingListener.HAS_LOGBACK && event instanceof ApplicationPreparedEvent prepared) {
            BootFramework.beforeBeans(prepared.getSpringApplication(), prepared.getApplicationContext());
        }
    }
}
