package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.ConfigurationEvent;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import io.github.logdye.internal.mask.Mask;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The one mask of a logger context: it adds up the lists, and keeps their filter in place through resets. */
public final class ContextMask implements LoggerContextListener, ConfigurationEventListener {
    private record FilterLists(TurboFilter owner, List<String> keys, List<Pattern> regexes, boolean isBroken) {}

    private final LoggerContext context;
    private final MaskingFilter filter;
    private final Set<String> lastingKeys = new LinkedHashSet<>();
    private final List<FilterLists> filterLists = new ArrayList<>();
    private boolean hearsConfigurations;

    private ContextMask(LoggerContext context) {
        this.context = context;
        this.filter = new MaskingFilter(context, this);
    }

    /** Adds a list of keys for the life of the context. A blank one adds nothing. */
    public static synchronized void addKeys(LoggerContext context, String keys) {
        if (!keys.isBlank()) {
            ContextMask mask = of(context);
            mask.lastingKeys.add(keys);
            mask.update();
        }
    }

    /** Adds the lists of a filter, until it has stopped and another configuration has been read. */
    public static synchronized void addFilter(
            LoggerContext context, TurboFilter owner, List<String> keys, List<String> regexes) {
        List<Pattern> patterns = new ArrayList<>();
        for (String regex : regexes) {
            try {
                patterns.add(Pattern.compile(regex));
            } catch (PatternSyntaxException e) {
                owner.addError("<match>" + regex + "</match> is no regex: " + e.getDescription()
                        + ". Until it is mended, the text of every event is withheld.");
            }
        }
        List<String> given = keys.isEmpty() ? List.of(Mask.SECRETS_KEY) : List.copyOf(keys);
        ContextMask mask = of(context);
        if (!mask.hearsConfigurations) {
            mask.hearsConfigurations = true;
            context.addConfigurationEventListener(mask);
        }
        mask.filterLists.add(new FilterLists(owner, given, patterns, patterns.size() < regexes.size()));
        mask.update();
    }

    /** Puts the mask, if there is one, back among the turbo filters after someone has cleared them. */
    public static synchronized void restore(LoggerContext context) {
        ContextMask mask = find(context);
        if (mask != null) {
            mask.update();
        }
    }

    /** Makes the mask, if there is one, hold for today's appenders even after the turbo filters have been cleared. */
    public static synchronized void wrapAppenders(LoggerContext context) {
        ContextMask mask = find(context);
        if (mask != null && !mask.sum().isEmpty()) {
            mask.filter.wrapping().wrapAll();
        }
    }

    /** Lists what is masked, as in {@code secrets, iban}, or returns {@code nothing}. */
    public static synchronized String describe(LoggerContext context) {
        ContextMask mask = find(context);
        return mask == null ? "nothing" : mask.sum().toString();
    }

    private static ContextMask of(LoggerContext context) {
        ContextMask found = find(context);
        return found != null ? found : new ContextMask(context);
    }

    /** Stopping a context drops its listeners, and anyone may clear its filters, so each of the two restores the other. */
    private static @Nullable ContextMask find(LoggerContext context) {
        for (LoggerContextListener listener : context.getCopyOfListenerList()) {
            if (listener instanceof ContextMask mask) {
                return mask;
            }
        }
        for (TurboFilter filter : context.getTurboFilterList()) {
            if (filter instanceof MaskingFilter masking) {
                return masking.owner();
            }
        }
        return null;
    }

    private Mask sum() {
        List<String> keys = new ArrayList<>(lastingKeys);
        List<Pattern> regexes = new ArrayList<>();
        for (FilterLists lists : filterLists) {
            if (lists.isBroken) {
                return Mask.EVERYTHING;
            }
            keys.addAll(lists.keys);
            regexes.addAll(lists.regexes);
        }
        return Mask.of(keys, regexes);
    }

    private void update() {
        listenToContext();
        filter.install(sum(), filterLists.isEmpty() ? null : filterLists.get(filterLists.size() - 1).owner);
    }

    void listenToContext() {
        if (!context.getCopyOfListenerList().contains(this)) {
            context.addListener(this);
        }
    }

    @Override
    public void onReset(LoggerContext reset) {
        restore(context);
    }

    /** Until now the old filters' lists have held, since the XML may attach its appenders before it names a new one. */
    @Override
    public void listen(ConfigurationEvent event) {
        // By name, since the constants differ between Logback's versions.
        String type = event.getEventType().name();
        if (type.equals("CONFIGURATION_ENDED") || type.equals("CONFIGURATION_ENDED_SUCCESSFULLY")) {
            synchronized (ContextMask.class) {
                filterLists.removeIf(lists -> !lists.owner.isStarted());
                update();
            }
        }
    }

    @Override
    public boolean isResetResistant() {
        return true;
    }

    @Override
    public void onStart(LoggerContext started) {}

    @Override
    public void onStop(LoggerContext stopped) {}

    @Override
    public void onLevelChange(Logger logger, Level level) {}
}
