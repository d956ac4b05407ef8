package io.github.logdye.cli.read;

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

    private final List<Member> members;
    private final @Nullable KeyMeaning[] meanings;
    private final boolean[] isTaken;

    Members(List<Member> members, FieldNames names) {
        this.members = members;
        meanings = new KeyMeaning[members.size()];
        isTaken = new boolean[members.size()];
        for (int i = 0; i < meanings.length; i++) {
            KeyMeaning meaning = names.of(members.get(i).key());
            meanings[i] = meaning == null || meaning.beside().isEmpty() || has(meaning.beside()) ? meaning : null;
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

    /** Takes the member with the best name for a use, of those that can serve it, and returns what is read from it. */
    <T> @Nullable T take(Use use, MemberReading<T> reading) {
        int best = -1;
        int bestRank = Integer.MAX_VALUE;
        T bestValue = null;
        for (int i = 0; i < meanings.length; i++) {
            KeyMeaning meaning = meanings[i];
            if (meaning != null && meaning.use() == use && meaning.rank() < bestRank && !isTaken[i]) {
                T value = reading.read(members.get(i));
                if (value != null) {
                    best = i;
                    bestRank = meaning.rank();
                    bestValue = value;
                }
            }
        }
        if (best >= 0) {
            isTaken[best] = true;
        }
        return bestValue;
    }

    /** Returns the members with a use that have not been taken. */
    List<Member> left(Use use) {
        List<Member> left = new ArrayList<>(0);
        for (int i = 0; i < meanings.length; i++) {
            KeyMeaning meaning = meanings[i];
            if (meaning != null && meaning.use() == use && !isTaken[i]) {
                left.add(members.get(i));
            }
        }
        return left;
    }

    /** Takes every member with a use that only repeats what is known. */
    void drop(Use use, Predicate<Member> isKnown) {
        for (int i = 0; i < meanings.length; i++) {
            KeyMeaning meaning = meanings[i];
            isTaken[i] |= meaning != null && meaning.use() == use && isKnown.test(members.get(i));
        }
    }

    /** Returns what has not been taken. */
    List<EventField> fields() {
        // GELF starts the key of each added field with an underscore.
        boolean isGelf = has("short_message");
        List<EventField> fields = new ArrayList<>();
        for (int i = 0; i < meanings.length; i++) {
            Member member = members.get(i);
            KeyMeaning meaning = meanings[i];
            Use use = meaning == null ? null : meaning.use();
            if (!isTaken[i] && !goesWithoutSaying(member, use, fields)) {
                String key = member.key();
                add(isGelf && key.length() > 1 && key.startsWith("_") ? key.substring(1) : key, member, use, fields);
            }
        }
        return fields;
    }

    private static boolean goesWithoutSaying(Member member, @Nullable Use use, List<EventField> earlier) {
        return (use == Use.BOILERPLATE && member.isScalar())
                || (use == Use.OPTIONAL && UNSET.contains(member.text()))
                || (use == Use.COPY
                        && earlier.stream().anyMatch(field -> field.value().equals(member.text())))
                || ((use == Use.TRACE || use == Use.ARGUMENTS)
                        && (member.isNull() || member.text().isEmpty()));
    }

    private static void add(String key, Member member, @Nullable Use use, List<EventField> fields) {
        // Logback writes each key-value as an object of its own.
        if (key.equals("kvpList") && member.type() == Member.ValueType.ARRAY) {
            List<Member> items = Json.items(member.text());
            if (items.stream().allMatch(item -> item.type() == Member.ValueType.OBJECT)) {
                for (Member item : items) {
                    Json.flattened(item.text(), nested -> true)
                            .forEach(pair -> add("kvpList." + pair.key(), pair, null, fields));
                }
                return;
            }
        }
        fields.add(new EventField(
                key,
                member.text(),
                member.type() == Member.ValueType.STRING,
                use == Use.ORIGIN || FieldNames.isOfContext(key),
                use == Use.MARKERS && member.type() != Member.ValueType.OBJECT ? member.texts() : List.of()));
    }
}
