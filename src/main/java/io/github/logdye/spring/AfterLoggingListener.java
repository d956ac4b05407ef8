package io.github.logdye.spring;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/**
 * Runs as soon as Boot has set logging up for an application, once that has a context, and at Spring Cloud's refresh. It
 * links no Logback class, since that may be excluded.
 */
final class AfterLoggingListener implements ApplicationListener<ApplicationEvent>, Ordered {
    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER + 1;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (!BeforeLoggingListener.HAS_LOGBACK) {
            return;
        }
        if (event instanceof ApplicationEnvironmentPreparedEvent) {
            BootFramework.afterLogging();
        } else if (event instanceof ApplicationPreparedEvent prepared) {
            BootFramework.beforeBeans(prepared.getSpringApplication(), prepared.getApplicationContext());
        } else if (event.getClass().getSimpleName().equals("EnvironmentChangeEvent")) {
            // By name, since Spring Cloud is not on our class path.
            BootFramework.afterRefresh();
        }
    }
}
