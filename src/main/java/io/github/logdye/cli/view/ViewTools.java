package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.read.LogReader;
import io.github.logdye.internal.screen.RoleFunctions;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceFolder;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What reads, styles, folds and lays out for one target. It is made once, for all inputs. Not thread-safe. */
final class ViewTools {
    final ViewTarget target;
    final Theme theme;
    final ScreenLayout layout;
    final FieldMasks masks;
    final SearchedLines searched;
    final @Nullable Search search;
    final LogReader reader;

    /** Null where traces are shown in full. */
    final @Nullable TraceFolder folder;

    ViewTools(ViewOptions options, ViewTarget target, Consumer<String> warnings) {
        this.target = target;
        theme = options.theme().in(target.printer.format());
        Ownership ownership = Ownership.withoutEvidence(options.appPackages());
        Set<String> roles = target.isStyled() ? Set.copyOf(Roles.IN_MESSAGES) : Set.of();
        reader = new LogReader(theme, roles, target.isPage, ownership);
        MessageStyler messages = new MessageStyler(theme, roles, target.isPage, false, ownership);
        layout = new ScreenLayout(
                theme,
                ownership,
                messages,
                target.symbols,
                target.depth,
                LoggedText.KEEPING_LINES,
                RoleFunctions.SILENT);
        masks = new FieldMasks(theme);
        searched = new SearchedLines(masks);
        Pattern grep = options.grep();
        search = grep == null
                ? null
                : new Search(
                        grep,
                        () -> warnings.accept("--grep takes too long on some lines, so their events are kept;"
                                + " use a narrower pattern, or possessive quantifiers such as *+"));
        boolean folds = options.stackTraces() == StackTraces.COMPACT
                || (options.stackTraces() == StackTraces.AUTO && target.isFitted());
        String ellipsis = target.isForReader() ? ScreenLayout.ellipsisIn(target.symbols) : "...";
        folder = folds ? new TraceFolder(ownership, ellipsis, this::isFound) : null;
    }

    /** Tells whether the search finds a frame, which folding must then leave. */
    boolean isFound(TraceEntry.Frame frame) {
        return search != null && search.isIn(SearchedLines.textOf(frame));
    }
}
