package io.github.logdye.cli.read;

import com.fasterxml.jackson.core.JsonToken;
import io.github.logdye.cli.read.FieldNames.KeyMeaning;
import io.github.logdye.cli.read.FieldNames.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The members of one event, from which its parts are taken one by one. What nobody takes is a field. */
final class Members {
    /** Returns null for a member that cannot serve. */
    interface MemberReading<T> {
        @Nullable
        T read(Member member);
    }

    private static final Set<String> UNSET = Set.of("0", "", "{}");
    private static final KeyMeaning TAKEN = new KeyMeaning(Use.TAKEN, 0, "");

    private final List<Member> members;
    private final KeyMeaning[] meanings;

    Members(List<Member> members, FieldNames names) {
        this.members = members;
        meanings = new KeyMeaning[members.size()];
        for (int i = 0; i < meanings.length; i++) {
            KeyMeaning meaning = names.of(members.get(i).key());
            meanings[i] = meaning.beside().isEmpty() || has(meaning.beside()) ? meaning : FieldNames.UNKNOWN;
        }
    }

    boolean has(String key) {
        for (int i = 0; i < meanings.length; i++) {
            if (members.get(i).key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the member with the best name for a use, of those from which something is read, and returns that. */
    <T> @Nullable T take(Use use, MemberReading<T> reading) {
        int best = -1;
        T bestValue = null;
        for (int i = 0; i < meanings.length; i++) {
            boolean isBetter = meanings[i].use() == use && (best < 0 || meanings[i].rank() < meanings[best].rank());
            T value = isBetter ? reading.read(members.get(i)) : null;
            if (value != null) {
                best = i;
                bestValue = value;
            }
        }
        if (best >= 0) {
            meanings[best] = TAKEN;
        }
        return bestValue;
    }

    /** Returns the members with a use that have not been taken. */
    List<Member> left(Use use) {
        List<Member> left = new ArrayList<>(0);
        for (int i = 0; i < meanings.length; i++) {
            if (meanings[i].use() == use) {
                left.add(members.get(i));
            }
        }
        return left;
    }

    /** Takes every member with a use that only repeats what is known. */
    void drop(Use use, Predicate<Member> isKnown) {
        for (int i = 0; i < meanings.length; i++) {
            meanings[i] = meanings[i].use() == use && isKnown.test(members.get(i)) ? TAKEN : meanings[i];
        }
    }

    /** Returns what has not been taken. */
    List<EventField> fields() {
        // GELF starts the key of each added field with an underscore.
        boolean isGelf = has("short_message");
        List<EventField> fields = new ArrayList<>();
        for (int i = 0; i < meanings.length; i++) {
            Member member = members.get(i);
            boolean isAdded =
                    isGelf && member.key().length() > 1 && member.key().startsWith("_");
            if (meanings[i].use() != Use.TAKEN && !goesWithoutSaying(member, meanings[i].use(), fields)) {
                add(member.key().substring(isAdded ? 1 : 0), member, meanings[i].use(), fields);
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
