package io.github.logdye.spring;

import io.github.logdye.internal.NamedClass;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** Tells a native image to keep the classes and the theme file that {@code logdye.*} properties name. */
final class NativeHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (!BeforeLoggingListener.HAS_LOGBACK
                || !(beans.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                        instanceof Environment environment)) {
            return null;
        }
        List<String> names = new LogdyeProperties(environment, mistake -> {}).namedClassesAndFiles();
        return (generation, code) -> names.forEach(name -> register(name, generation.getRuntimeHints()));
    }

    private static void register(String name, RuntimeHints hints) {
        Class<?> type = NamedClass.find(name);
        if (type != null) {
            hints.reflection()
                    .registerType(
                            type, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_METHODS);
        } else if (name.endsWith(".properties")) {
            hints.resources().registerPattern(name.replaceFirst("^(classpath:)?/?", ""));
        }
    }
}
