package io.github.logdye.spring;

import ch.qos.logback.core.Appender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.model.AppenderModel;
import ch.qos.logback.core.model.IncludeModel;
import ch.qos.logback.core.model.Model;

/** Recognises the appenders that Boot made: in code, or in the XML files that it offers for inclusion. */
final class BootAppenders {
    private static final String BOOT_FILES = "org/springframework/boot/logging/logback/";

    private BootAppenders() {}

    /** Takes the name of one of Boot's appenders: CONSOLE or FILE. */
    static boolean isBoots(Appender<?> appender, String name, Context context) {
        if (!name.equals(appender.getName())) {
            return false;
        }
        // With no XML, Boot leaves its patterns in the context. Code that has set Logback up by itself does not.
        return context.getObject(CoreConstants.SAFE_JORAN_CONFIGURATION) instanceof Model xml
                ? !applicationDefines(name, xml)
                : context.getProperty(name + "_LOG_PATTERN") != null;
    }

    private static boolean applicationDefines(String name, Model model) {
        // Boot marks the content of an inactive springProfile as skipped.
        if (model.isSkipped() || isBootFile(model)) {
            return false;
        }
        if (model instanceof AppenderModel appender) {
            // A name with a variable in it may turn out to be any name.
            return appender.getName() != null
                    && (appender.getName().equals(name) || appender.getName().contains("${"));
        }
        for (Model child : model.getSubModels()) {
            if (applicationDefines(name, child)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBootFile(Model model) {
        return model instanceof IncludeModel include
                && include.getResource() != null
                && include.getResource().contains(BOOT_FILES);
    }
}
