package io.github.logdye.spring;

import ch.qos.logback.classic.LoggerContext;
import io.github.logdye.logback.internal.mask.ContextMask;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;

/**
 * Boot clears all turbo filters when an application fails or closes. It reports the failure, and destroys the beans,
 * only after that, and both must still be masked.
 */
final class MaskFilterKeeper implements ApplicationListener<ApplicationEvent>, Ordered {
    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER - 1;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        boolean ends = event instanceof ApplicationFailedEvent
                || (event instanceof ContextClosedEvent closed
                        && closed.getApplicationContext().getParent() == null);
        if (ends
                && BeforeLoggingListener.HAS_LOGBACK
                && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            ContextMask.wrapAppenders(context);
        }
    }
}
