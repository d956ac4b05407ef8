package io.github.logdye.spring;

import io.github.logdye.Theme;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.Ordered;

/** Hands an application's {@link Theme} bean to the logging, as soon as the bean is made. */
final class ThemeBean implements BeanPostProcessor, ApplicationListener<ContextRefreshedEvent>, Ordered {
    private final ConfigurableApplicationContext application;
    private final BootFramework framework;

    private volatile @Nullable Theme used;

    private ThemeBean(ConfigurableApplicationContext application, BootFramework framework) {
        this.application = application;
        this.framework = framework;
    }

    static void watch(ConfigurableApplicationContext application, BootFramework framework) {
        ThemeBean watcher = new ThemeBean(application, framework);
        // Some contexts have no bean factory until they are refreshed.
        application.addBeanFactoryPostProcessor(beans -> beans.addBeanPostProcessor(watcher));
        application.addApplicationListener(watcher);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Theme theme && used == null && isTheChoice(name)) {
            use(theme);
        }
        return bean;
    }

    /** Goes by the definitions alone, since making the other candidates now could start a cycle. */
    private boolean isTheChoice(String name) {
        ConfigurableListableBeanFactory beans = application.getBeanFactory();
        return List.of(name).equals(List.of(beans.getBeanNamesForType(Theme.class, true, false)))
                || (beans.containsBeanDefinition(name)
                        && beans.getMergedBeanDefinition(name).isPrimary());
    }

    /** Spring's own choice settles the rest: a lazy bean, a fallback, or one that was registered as an object. */
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        if (used != null || !event.getApplicationContext().equals(application)) {
            return;
        }
        ConfigurableListableBeanFactory beans = application.getBeanFactory();
        String[] names = beans.getBeanNamesForType(Theme.class, true, false);
        if (names.length == 0) {
            return;
        }
        try {
            Theme chosen = beans.getBeanProvider(Theme.class).getIfUnique();
            if (chosen != null) {
                use(chosen);
                return;
            }
            List<Theme> candidates = beans.getBeanProvider(Theme.class).stream().toList();
            if (candidates.size() > 1) {
                // Any of them may have been meant to hide a secret.
                framework.change(shared -> candidates.forEach(shared::addMasksOf));
                framework.warn("There are several Theme beans (" + String.join(", ", names)
                        + "), so only their masks apply: mark the one for the logs @Primary.");
            }
        } catch (RuntimeException e) {
            // A lazy bean that nothing else needs must not stop the application.
            framework.warn("The Theme bean could not be made: " + e);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A lazy bean comes here twice.
    private void use(Theme theme) {
        if (theme != used) {
            used = theme;
            framework.change(shared -> shared.useTheme(theme));
        }
    }

    /** Other listeners may log. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
