package io.github.logdye.internal.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** A process whose environment and system a test chooses. */
final class FakeHost extends Host {
    private final Map<String, String> settings = new HashMap<>();
    final List<Destination> nativeCalls = new ArrayList<>();
    StreamKind streams = StreamKind.PIPE;
    boolean console;
    boolean intelliJ;
    StreamKind answer = StreamKind.UNKNOWN;
    IntSupplier columns = () -> UNMEASURED;

    /** Takes words such as {@code NO_COLOR=1 -Dlogdye.color=never}, or null for none. */
    FakeHost(String words) {
        if (words != null) {
            for (String word : words.split(" +", -1)) {
                String[] parts = word.split("=", 2);
                settings.put(parts[0], parts[1]);
            }
        }
    }

    Audience audience(Destination destination) {
        return new Audience(this, destination, ScreenMode.AUTO);
    }

    @Override
    String variable(String name) {
        return settings.getOrDefault(name, "");
    }

    @Override
    String property(String name) {
        return variable("-D" + name);
    }

    @Override
    StreamKind kindOf(Destination destination) {
        return streams;
    }

    @Override
    boolean hasTerminalConsole() {
        return console;
    }

    @Override
    boolean isLaunchedByIntelliJ() {
        return intelliJ;
    }

    @Override
    StreamKind connectJansi(Destination destination) {
        nativeCalls.add(destination);
        return answer;
    }

    @Override
    int columns(Destination destination) {
        return columns.getAsInt();
    }
}
