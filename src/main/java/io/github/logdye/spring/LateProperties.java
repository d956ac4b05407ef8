package io.github.logdye.spring;

import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Has the {@code logdye.*} properties read again whenever the environment may have gained some: after Spring Cloud Config
 * has fetched its own, after {@code @PropertySource}s, and at a refresh.
 */
final class LateProperties implements ApplicationListener<ApplicationEvent> {
    private final BootFramework framework;

    private LateProperties(BootFramework framework) {
        this.framework = framework;
    }

    static void watch(ConfigurableApplicationContext application, BootFramework framework) {
        framework.reread();
        application.addBeanFactoryPostProcessor(beans -> framework.reread());
        application.addApplicationListener(new LateProperties(framework));
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        // By name, since Spring Cloud is not on our class path.
        if (event.getClass().getSimpleName().equals("EnvironmentChangeEvent")) {
            framework.reread();
        }
    }
}
