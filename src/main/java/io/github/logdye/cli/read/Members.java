package io.github.logdye.cli.read;

import com.fasterxml.jackson.core.JsonToken;
import io.github.logdye.cli.read.FieldNames.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The members of one event, from which its parts are taken one by one. What nobody takes is a field. */
final class Members {
    private static final Set<String> UNSET = Set.of("0", "", "{}");

    private record Usable(Member member, Use use, int rank) {}

    private final List<Member> all;
    private final List<Usable> left;

    Members(List<Member> all, FieldNames names) {
        this.all = all;
        left = new ArrayList<>(all.size());
        for (Member member : all) {
            FieldNames.KeyMeaning meaning = names.of(member.key());
            boolean holds = meaning.beside().isEmpty() || has(meaning.beside());
            left.add(new Usable(member, holds ? meaning.use() : Use.NONE, meaning.rank()));
        }
    }

    boolean has(String key) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the member with the best name for a use, of those from which something is read, and returns that. */
    <T> @Nullable T take(Use use, Function<Member, @Nullable T> reading) {
        int best = -1;
        T bestValue = null;
        for (int i = 0; i < left.size(); i++) {
            Usable next = left.get(i);
            boolean isBetter = next.use == use && (best < 0 || next.rank < left.get(best).rank);
            T value = isBetter ? reading.apply(next.member) : null;
            if (value != null) {
                best = i;
                bestValue = value;
            }
        }
        if (best >= 0) {
            left.remove(best);
        }
        return bestValue;
    }

    /** Returns the members with a use that have not been taken. */
    List<Member> left(Use use) {
        List<Member> found = new ArrayList<>(0);
        for (Usable next : left) {
            if (next.use == use) {
                found.add(next.member);
            }
        }
        return found;
    }

    /** Takes every member with a use that only repeats what is known. */
    void drop(Use use, Predicate<Member> isKnown) {
        left.removeIf(next -> next.use == use && isKnown.test(next.member));
    }

    /** Returns what has not been taken. */
    List<EventField> fields() {
        // GELF starts the key of each added field with an underscore.
        boolean isGelf = has("short_message");
        List<EventField> fields = new ArrayList<>();
        for (Usable next : left) {
            String key = next.member.key();
            boolean isAdded = isGelf && key.length() > 1 && key.startsWith("_");
            if (!goesWithoutSaying(next.member, next.use, fields)) {
                add(isAdded ? key.substring(1) : key, next.member, next.use, fields);
            }
        }
        return fields;
    }

    private static boolean goesWithoutSaying(Member member, Use use, List<EventField> earlier) {
        return (use == Use.BOILERPLATE && member.type().isScalarValue())
                || (use == Use.OPTIONAL && UNSET.contains(member.text()))
                || (use == Use.COPY
                        && earlier.stream().anyMatch(field -> field.value().equals(member.text())))
                || ((use == Use.TRACE || use == Use.ARGUMENTS)
                        && (member.isNull() || member.text().isEmpty()));
    }

    private static void add(String key, Member member, Use use, List<EventField> fields) {
        // Logback writes each key-value as an object of its own.
        List<Member> items = key.equals("kvpList") && member.isArray() ? Json.items(member.text()) : null;
        if (items != null && items.stream().allMatch(item -> item.type() == JsonToken.START_OBJECT)) {
            for (Member item : items) {
                for (Member pair : Json.flattened(item.text(), nested -> true)) {
                    add("kvpList." + pair.key(), pair, Use.NONE, fields);
                }
            }
            return;
        }
        // Logback's encoder writes the properties of its context, whatever they are called.
        boolean isOrigin = use == Use.ORIGIN || key.startsWith("context.properties.");
        List<String> markers =
                use == Use.MARKERS && member.type() != JsonToken.START_OBJECT ? member.texts() : List.of();
        fields.add(new EventField(key, member.text(), member.isString(), isOrigin, markers));
    }
}
