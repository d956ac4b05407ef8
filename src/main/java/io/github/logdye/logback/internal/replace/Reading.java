package io.github.logdye.logback.internal.replace;

import io.github.logdye.logback.internal.replace.Replacement.Portion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a regex finds in one form of a text: with its colour codes, or without. All indexes are those of the raw text.
 *
 * @param hidden the characters that a match takes and its replacement does not put back
 */
record Reading(List<Match> matches, BitSet hidden) {
    record Match(int start, int end, List<Portion> replacement) {}

    static Reading ofRaw(String raw, Pattern regex, String replacement) {
        Reading reading = new Reading(new ArrayList<>(), new BitSet());
        for (Matcher match = regex.matcher(raw); match.find(); ) {
            reading.add(new Match(match.start(), match.end(), Replacement.partsOf(replacement, match)));
        }
        return reading;
    }

    static Reading ofCodeless(String raw, Pattern regex, String replacement) {
        Reading reading = new Reading(new ArrayList<>(), new BitSet());
        CodelessText codeless = new CodelessText(raw);
        for (Matcher match = regex.matcher(codeless.text()); match.find(); ) {
            // An empty match hides nothing, and the raw reading inserts its text already.
            if (match.start() == match.end()) {
                continue;
            }
            List<Portion> parts = new ArrayList<>(2);
            for (Portion part : Replacement.partsOf(replacement, match)) {
                parts.add(
                        part.start() == part.end()
                                ? new Portion(part.literal(), 0, 0)
                                : new Portion(
                                        part.literal(),
                                        codeless.rawIndex(part.start()),
                                        codeless.rawIndex(part.end() - 1) + 1));
            }
            reading.add(new Match(codeless.rawIndex(match.start()), codeless.rawIndex(match.end() - 1) + 1, parts));
        }
        return reading;
    }

    private void add(Match match) {
        matches.add(match);
        hidden.set(match.start(), match.end());
        for (Portion part : match.replacement()) {
            // A group in a look-around lies outside its match.
            int start = Math.max(part.start(), match.start());
            hidden.clear(start, Math.max(start, Math.min(part.end(), match.end())));
        }
    }
}
