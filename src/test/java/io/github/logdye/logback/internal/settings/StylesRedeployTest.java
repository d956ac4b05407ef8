package io.github.logdye.logback.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.logback.DyeLayout;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenRule;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenStyle;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.Deployment;
import java.io.IOException;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Styles and rules are records, and on JDK 17 a call of a record's generated {@code equals} keeps its class loader. */
@Tag("slow")
class StylesRedeployTest {
    public static final class Container {
        public static void main(String[] args) throws IOException, ReflectiveOperationException, InterruptedException {
            WeakReference<?> loader = Deployment.run(Application.class, "run");
            for (int i = 0; i < 20 && loader.get() != null; i++) {
                System.gc();
                Thread.sleep(50);
            }
            System.out.print(loader.get() == null ? "gone" : "kept");
        }
    }

    public static final class Application implements Framework {
        public static void run() {
            LoggerContext context = new LoggerContext();
            SharedSettings.of(context).useFramework(new Application());
            DyeLayout layout = new DyeLayout();
            layout.setContext(context);
            layout.setParent(new ConsoleAppender<>());
            layout.start();
            System.out.print(SharedSettings.of(context).reread() ? "changed " : "same ");
        }

        @Override
        public GivenSettings readConsoleSettings() {
            GivenSettings given = new GivenSettings();
            given.add(new GivenStyle("number", "rde", null, null));
            given.add(new GivenRule(null, "DENIED", "red"));
            return given;
        }

        @Override
        public boolean isEnabled() {
            return true;
        }

        @Override
        public boolean isDebugging() {
            return false;
        }

        @Override
        public boolean made(Appender<?> appender) {
            return false;
        }

        @Override
        public ColorMode colorSwitch() {
            return ColorMode.AUTO;
        }
    }

    @Test
    void aMisspeltStyleAndASecondReadingLeaveNoClassLoaderBehind() {
        assertThat(ChildJvm.running(Container.class).run().stdout()).isEqualTo("same gone");
    }
}
