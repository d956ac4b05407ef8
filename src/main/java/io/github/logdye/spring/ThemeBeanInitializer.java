package io.github.logdye.spring;

import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts looking for a {@code Theme} bean. It links no Logback class, since that may be excluded. */
final class ThemeBeanInitializer implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    @Override
    public void initialize(ConfigurableApplicationContext application) {
        if (BeforeLoggingListener.HAS_LOGBACK) {
            ThemeBean.watch(application);
        }
    }
}
