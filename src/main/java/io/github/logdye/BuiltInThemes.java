package io.github.logdye;

import io.github.logdye.RoleEntry.StyleOrigin;
import io.github.logdye.internal.Words;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The themes that come with Logdye. They share one scheme: scaffolding is quiet, the level has the strong colour, and
 * within a message one colour means a quantity and one a place or an identity.
 */
final class BuiltInThemes {
    static final List<String> NAMES = List.of("default", "none", "dark", "light", "mono", "badges", "icons");

    private static final String QUIET = "time thread caller punctuation key level.trace frame.library muted";
    private static final String EMPHASISED = "argument keyword exception.message frame.app";
    private static final String QUANTITY = "number duration date constant";
    private static final String PLACE = "email path ip uuid type marker frame.source";

    /** These give way when a theme that is built on ours styles their parent. */
    private static final Set<String> REFINEMENTS =
            Set.of("logger.app", "message.debug", "message.trace", "status.ok", "status.warn", "status.error");

    // A terminal's scheme makes its slots legible on its page, but not on each other, and its grey slot often on
    // neither. So labels and grey text have fixed colours.
    private static final String GREY = "xterm:244";
    private static final String GREY_LABEL = "xterm:231 bg-xterm:242";
    private static final String BLUE_LABEL = "xterm:231 bg-xterm:25";
    private static final String GREEN_LABEL = "xterm:231 bg-xterm:28";
    private static final String YELLOW_LABEL = "xterm:16 bg-xterm:220";
    private static final String RED_LABEL = "bold xterm:231 bg-xterm:160";

    private final Map<String, RoleEntry> entries = new HashMap<>();

    // As aliases, these follow a theme that is built on ours and restyles the role that they resemble.
    private BuiltInThemes() {
        set("host", "ip").set("id", "uuid").set("exception.root", "exception.type");
    }

    static @Nullable Theme named(String name) {
        return switch (name) {
            case "none" -> Theme.none();
            case "default" -> slots().build();
            case "dark" -> dark().build().withProperty("page", "dark");
            case "light" -> light().build().withProperty("page", "light");
            case "mono" -> mono().build();
            case "badges" -> badges().build();
            case "icons" -> icons().build();
            default -> null;
        };
    }

    // Magenta and bright blue are the slots that read on both black and white. Yellow reads only as a background, and
    // then ERROR needs one too, or a warning would outshine it. DEBUG is not grey, since it is switched on to be read.
    private static BuiltInThemes slots() {
        return colored(GREY, "green", "red-bright", "magenta", "blue-bright")
                .set("logger message.trace", GREY)
                .set("logger.app", "plain")
                .set("level.warn status.warn", YELLOW_LABEL)
                .set("level.error status.error", RED_LABEL)
                .set("exception.cause", "red")
                .set("quoted", "italic");
    }

    private static BuiltInThemes dark() {
        return colored("#8b919a", "#7fd18b", "#ff7b7b", "#d9a3f5", "#79b8ff")
                .set("logger value message.debug message.trace", "#a9b1bd")
                .set("logger.app", "#e6e9ee")
                .set("level.warn status.warn", "bold #f2c55c");
    }

    private static BuiltInThemes light() {
        return colored("#6b7078", "#177a33", "#c4202c", "#9a2bb5", "#0b5cc4")
                .set("logger value message.debug message.trace", "#565c66")
                .set("logger.app", "#1c1c1c")
                .set("level.warn", "#1c1c1c bg#f7d25c")
                .set("status.warn", "bold #875f00");
    }

    private static BuiltInThemes colored(String grey, String green, String red, String violet, String blue) {
        return new BuiltInThemes()
                .set(QUIET, grey)
                .set(EMPHASISED, "strong")
                .set(QUANTITY, violet)
                .set(PLACE + " level.debug", blue)
                .set("url", "underline " + blue)
                .set("notice", "strong " + blue)
                .set("level.info success status.ok quoted", green)
                .set("level.error", "bold #ffffff bg#c4202c")
                .set("exception.type status.error", "strong " + red)
                .set("exception.cause failure", red)
                .set("frame.code", "italic")
                .set("request", "strong hashed");
    }

    private static BuiltInThemes mono() {
        return new BuiltInThemes()
                .set(QUIET + " logger level.debug message.trace", "dim")
                .set("logger.app", "plain")
                .set("argument keyword frame.app number duration exception.type success status.ok", "strong")
                .set("level.warn status.warn failure", "bold underline")
                .set("level.error status.error", "bold inverse")
                .set("notice", "bold italic")
                .set("url email path frame.source request", "underline")
                .set("quoted constant marker exception.cause type frame.code", "italic")
                .set("host", "ip underline")
                .set("id", "uuid italic")
                .set("exception.root", "exception.type underline");
    }

    private static BuiltInThemes badges() {
        String levels = "level.trace level.debug level.info level.warn level.error";
        return slots().set("level.trace", GREY_LABEL)
                .set("level.debug", BLUE_LABEL)
                .set("level.info status.ok", GREEN_LABEL)
                .affixes(levels, Dye.of().prefix(" ").suffix(" "))
                .affixes("success", label(" OK ", GREEN_LABEL))
                .affixes("failure", label(" FAIL ", RED_LABEL))
                .affixes("notice", label(" NOTE ", BLUE_LABEL))
                .affixes("muted", Dye.of().prefix("(").suffix(")"));
    }

    // These roles may hold a whole message, whose highlighted values would be unreadable on a background.
    private static Dye label(String text, String tokens) {
        return Dye.of().prefix(StyledText.of(text, Style.of(tokens)).append(StyledText.of(" ")));
    }

    // Each symbol is one cell wide and has no emoji look, so columns stay straight.
    private static BuiltInThemes icons() {
        return slots().affixes("level.trace muted", Dye.of().prefix("· "))
                .affixes("level.debug", Dye.of().prefix("○ "))
                .affixes("level.info", Dye.of().prefix("● "))
                .affixes("level.warn", Dye.of().prefix("▲ "))
                .affixes("level.error", Dye.of().prefix("✖ "))
                .affixes("success", Dye.of().prefix("✓ "))
                .affixes("failure", Dye.of().prefix("✗ "))
                .affixes("notice", Dye.of().prefix("» "));
    }

    private BuiltInThemes set(String roles, String tokens) {
        RoleEntry entry = RoleSpec.entry("", tokens, Set.of());
        for (String role : Words.split(roles)) {
            StyleOrigin origin = REFINEMENTS.contains(role) ? StyleOrigin.REFINEMENT : StyleOrigin.OWN;
            entries.put(role, new RoleEntry(entry.dye(), entry.aliases(), origin, 0, List.of()));
        }
        return this;
    }

    private BuiltInThemes affixes(String roles, Dye dye) {
        RoleEntry affixes = RoleEntry.affixes(dye);
        for (String role : Words.split(roles)) {
            entries.put(role, affixes.over(entries.getOrDefault(role, affixes)));
        }
        return this;
    }

    private Theme build() {
        return new Theme(entries, Map.of());
    }
}
