package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.cli.read.Redaction;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.RoleFunctions;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.style.Style;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The library's styler, folder and layout, as they are set up for one target. */
final class ViewParts {
    final ViewTarget target;
    final Redaction redaction;
    final Consumer<String> warnings;
    final boolean isFitted;
    final boolean isForReader;
    final LoggedText cleaning;
    final Theme theme;
    final Style punctuation;
    final LineStyler styler;
    final ThemeRoles roles;
    final ScreenLayout layout;
    final FormatFunctions formats;
    final SearchedLines searched;
    final @Nullable Search search;

    /** Null where traces are shown in full. */
    final @Nullable TraceFolder folder;

    ViewParts(ViewOptions options, ViewTarget target, Consumer<String> warnings) {
        this.target = target;
        redaction = options.redaction();
        this.warnings = warnings;
        isFitted = target.cells() != ScreenLayout.UNWRAPPED;
        isForReader = target.isForReader();
        cleaning = target.cleaning();
        theme = options.theme().in(target.printer().format());
        punctuation = theme.dye("punctuation").style();
        Ownership ownership = Ownership.withoutEvidence(options.appPackages());
        Set<String> marked = target.isStyled() ? Set.copyOf(Roles.IN_MESSAGES) : Set.of();
        styler = new LineStyler(theme, marked, target.isPage(), ownership);
        roles = new ThemeRoles(theme::dye, theme.roles(), target.symbols(), RoleFunctions.SILENT, warnings);
        layout = new ScreenLayout(theme, ownership, styler.values, target.symbols(), target.depth(), cleaning, roles);
        formats = new FormatFunctions(theme, roles);
        searched = new SearchedLines(formats);
        Pattern regex = options.filters().grep();
        Search grep = regex == null ? null : new Search(regex, "--grep", warnings);
        search = grep;
        boolean folds =
                options.stackTraces() == StackTraces.COMPACT || (options.stackTraces() == StackTraces.AUTO && isFitted);
        String ellipsis = isForReader ? target.symbols().ellipsis() : "...";
        Predicate<TraceEntry> isMatch = frame -> grep != null && grep.mayBeIn(SearchedLines.textOf(frame));
        folder = folds ? new TraceFolder(ownership, ellipsis, isMatch) : null;
    }
}
