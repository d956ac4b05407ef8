package io.github.logdye.logback.internal.replace;

import io.github.logdye.logback.internal.replace.Replacement.Portion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a regex finds in one form of a text: the raw one, or the cleaned one. All indexes are those of the raw text.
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

    static Reading ofCleaned(String raw, Pattern regex, String replacement) {
        Reading reading = new Reading(new ArrayList<>(), new BitSet());
        CleanedText cleaned = new CleanedText(raw);
        for (Matcher match = regex.matcher(cleaned.text()); match.find(); ) {
            Portion whole = inRaw(new Portion("", match.start(), match.end()), cleaned);
            // An empty match hides nothing, and the raw reading inserts its text already.
            if (whole.start() < whole.end()) {
                List<Portion> parts = new ArrayList<>(2);
                for (Portion part : Replacement.partsOf(replacement, match)) {
                    parts.add(inRaw(part, cleaned));
                }
                reading.add(new Match(whole.start(), whole.end(), parts));
            }
        }
        return reading;
    }

    private static Portion inRaw(Portion part, CleanedText cleaned) {
        return part.start() == part.end()
                ? new Portion(part.literal(), 0, 0)
                : new Portion(part.literal(), cleaned.rawStart(part.start()), cleaned.rawEnd(part.end()));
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
