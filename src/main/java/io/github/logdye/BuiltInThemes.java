package io.github.logdye;

import io.github.logdye.internal.theme.Decoration;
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

    private static final String QUIET = "time thread caller punctuation key level.trace frame.library";
    private static final String QUANTITY = "number duration date constant";
    private static final String PLACE = "email path ip uuid type";

    private final Map<String, RoleEntry> entries = new HashMap<>();

    // As aliases, these follow a theme that is built on ours and restyles the role that they resemble.
    private BuiltInThemes() {
        set("host", "ip").set("id", "uuid").set("exception.root", "exception.type");
    }

    static @Nullable RoleTable named(String name) {
        return switch (name) {
            case "none" -> RoleTable.EMPTY;
            case "default" -> slots().build();
            case "dark" -> dark();
            case "light" -> light();
            case "mono" -> mono();
            case "badges" -> badges();
            case "icons" -> icons();
            default -> null;
        };
    }

    // Magenta and bright blue are the slots that read on both black and white, bold or not. Yellow reads only as a
    // background, and then ERROR needs one too, or a warning would outshine it. Dim would darken text on white.
    // The one grey slot is too faint for DEBUG, which is switched on to be read.
    private static BuiltInThemes slots() {
        return new BuiltInThemes()
                .set(QUIET + " logger", "gray")
                .set("level.debug", "blue-bright")
                .set("level.info", "green")
                .set("level.warn", "black bg-yellow")
                .set("level.error", "bold white-bright bg-red")
                .set("argument frame.app keyword", "bold")
                .refine("logger.app", "plain")
                .refine("message.trace", "gray")
                .set("frame.code", "italic")
                .set(QUANTITY, "magenta")
                .set(PLACE + " marker frame.source", "blue-bright")
                .set("url", "underline blue-bright")
                .set("quoted", "italic")
                .set("exception.type", "bold red")
                .set("exception.message", "bold")
                .set("exception.cause", "red")
                .set("success status.ok", "green")
                .set("failure", "red-bright")
                .set("notice", "bold blue-bright")
                .set("muted", "gray")
                .set("request", "bold hashed")
                .set("status.warn", "black bg-yellow")
                .set("status.error", "bold red");
    }

    private static RoleTable dark() {
        return trueColor("#8b919a", "#a9b1bd", "#7fd18b", "#ff7b7b", "#d9a3f5", "#79b8ff")
                .refine("logger.app", "#e6e9ee")
                .set("level.warn status.warn", "bold #f2c55c")
                .set("level.error", "bold #ffffff bg#c4202c")
                .build()
                .withProperty("page", "dark");
    }

    private static RoleTable light() {
        return trueColor("#6b7078", "#565c66", "#177a33", "#c4202c", "#9a2bb5", "#0b5cc4")
                .refine("logger.app", "#1c1c1c")
                .set("level.warn", "#1c1c1c bg#f7d25c")
                .set("status.warn", "bold #875f00")
                .set("level.error", "bold #ffffff bg#c4202c")
                .build()
                .withProperty("page", "light");
    }

    private static BuiltInThemes trueColor(
            String quiet, String logger, String green, String red, String violet, String blue) {
        return new BuiltInThemes()
                .set(QUIET + " muted", quiet)
                .set("logger value", logger)
                .set("level.info quoted success status.ok", green)
                .set("argument frame.app exception.message keyword", "bold")
                .refine("message.debug message.trace", logger)
                .set("frame.code", "italic")
                .set(QUANTITY, violet)
                .set(PLACE + " level.debug marker frame.source", blue)
                .set("url", "underline " + blue)
                .set("notice", "bold " + blue)
                .set("request", "bold hashed")
                .set("exception.type status.error", "bold " + red)
                .set("exception.cause failure", red);
    }

    private static RoleTable mono() {
        return new BuiltInThemes()
                .set(QUIET + " logger level.debug muted", "dim")
                .set("level.warn status.warn failure", "bold underline")
                .set("level.error status.error", "bold inverse")
                .set("success status.ok", "bold")
                .set("notice", "bold italic")
                .set("request", "underline")
                .set("argument number duration frame.app exception.type keyword", "bold")
                .refine("logger.app", "plain")
                .refine("message.trace", "dim")
                .set("url email path frame.source", "underline")
                .set("host", "ip underline")
                .set("id", "uuid italic")
                .set("exception.root", "exception.type underline")
                .set("quoted constant marker exception.cause type frame.code", "italic")
                .build();
    }

    private static RoleTable badges() {
        return slots().level("trace", "white-bright bg-gray", " ", " ")
                .level("debug", "white-bright bg-blue", " ", " ")
                .level("info", "black bg-green", " ", " ")
                .level("warn", "black bg-yellow", " ", " ")
                .level("error", "bold white-bright bg-red", " ", " ")
                .affixes("success", label(" OK ", "black bg-green"))
                .affixes("failure", label(" FAIL ", "white-bright bg-red"))
                .affixes("notice", label(" NOTE ", "white-bright bg-blue"))
                .affixes("muted", Decoration.ofSuffix(")").over(Decoration.ofPrefix("(")))
                .build();
    }

    // Each symbol is one cell wide and has no emoji look, so columns stay straight.
    private static RoleTable icons() {
        return slots().level("trace", "gray", "· ", "")
                .level("debug", "blue-bright", "○ ", "")
                .level("info", "green", "● ", "")
                .level("warn", "black bg-yellow", "▲ ", "")
                .level("error", "bold white-bright bg-red", "✖ ", "")
                .affixes("success", Decoration.ofPrefix("✓ "))
                .affixes("failure", Decoration.ofPrefix("✗ "))
                .affixes("notice", Decoration.ofPrefix("» "))
                .affixes("muted", Decoration.ofPrefix("· "))
                .build();
    }

    private BuiltInThemes set(String roles, String tokens) {
        RoleEntry entry = RoleSpec.entry("", tokens, Set.of());
        for (String role : roles.split(" ", -1)) {
            entries.put(role, entry);
        }
        return this;
    }

    /** Sets roles that give way when a theme that is built on ours styles their parent. */
    private BuiltInThemes refine(String roles, String tokens) {
        for (String role : roles.split(" ", -1)) {
            entries.put(role, new RoleEntry(Dye.of(tokens), List.of(), RoleEntry.StyleOrigin.REFINEMENT, 0, List.of()));
        }
        return this;
    }

    private BuiltInThemes level(String level, String tokens, String prefix, String suffix) {
        Decoration affixes = Decoration.ofPrefix(prefix);
        affixes = suffix.isEmpty() ? affixes : Decoration.ofSuffix(suffix).over(affixes);
        entries.put("level." + level, RoleEntry.affixes(affixes).over(RoleEntry.of(Dye.of(tokens), List.of())));
        return this;
    }

    private BuiltInThemes affixes(String role, Decoration affixes) {
        entries.merge(role, RoleEntry.affixes(affixes), (styled, added) -> added.over(styled));
        return this;
    }

    // These roles may hold a whole message, whose highlighted values would be unreadable on a background.
    private static Decoration label(String text, String tokens) {
        StyledText label = StyledText.of(text, Style.of(tokens)).append(StyledText.of(" "));
        return new Decoration(new Decoration.Fixed(label), null, null);
    }

    private RoleTable build() {
        for (String role : List.of("status.ok", "status.warn", "status.error")) {
            refine(
                    role,
                    java.util.Objects.requireNonNull(entries.get(role))
                            .dye()
                            .style()
                            .toString());
        }
        return new RoleTable(entries, Map.of());
    }
}
