package io.github.logdye.cli.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonEventReaderTest {
    /** In each list, the members differ as little as they can: in a key, a type, the nesting or a text. */
    private static final List<List<String>> MEMBERS = List.of(
            List.of(
                    "'level':'INFO'",
                    "'level':'WARN'",
                    "'level':30",
                    "'log':{'level':'INFO'}",
                    "'log':{},'level':'INFO'"),
            List.of("'message':'a'", "'message':'b'", "'message':7", "'message':['a']", "'mess\\u0061ge':'a'"),
            List.of("'time':1797850636628", "'@timestamp':'2026-12-21T09:58:16Z'", "'@timestamp':'soon'"),
            List.of("'logger':'a.日本'", "'logger':'a.中国'", "'logger':'a.??'", "'logger':'a.\\n'", "'loggerName':'a.B'"),
            List.of("'thread':'a-thread-1'", "'thread':'b-thread-1'", "'thread':'é'", "'thread':''", "'thread':null"),
            List.of("'日':1", "'本':1", "'?':1", "'🚀':1", "'a':1", "'b':1", "'a':'1'"),
            List.of(
                    "'mdc':{'a':1,'b':2}",
                    "'mdc':{'a':1},'b':2",
                    "'mdc':{},'a':1,'b':2",
                    "'mdc':[1,2]",
                    "'mdc':[[1],2]"),
            List.of("'sequenceNumber':0", "'sequenceNumber':7", "'tags':['A']", "'tags':['B']", "'tags':[1]"),
            List.of(
                    "'logging.googleapis.com/insertId':'1','a':'x','logging.googleapis.com/trace':'x'",
                    "'logging.googleapis.com/insertId':'1','a':'x','logging.googleapis.com/trace':'y'",
                    "'service':{'name':'a'}",
                    "'service':{'name':'b'}"));

    @Test
    void whatItRemembersOfEarlierLinesChangesNoEvent() {
        Random random = new Random(4);
        JsonEventReader reused = new JsonEventReader(ZoneOffset.UTC, true);
        List<String> members =
                new ArrayList<>(MEMBERS.stream().map(choices -> choices.get(0)).toList());
        int events = 0;
        for (int round = 0; round < 30_000; round++) {
            int changed = random.nextInt(members.size());
            members.set(
                    changed,
                    MEMBERS.get(changed).get(random.nextInt(MEMBERS.get(changed).size())));
            String line = ("{" + String.join(",", members) + "}").replace('\'', '"');

            JsonEvent event = reused.read(line, 0);

            assertThat(event).as(line).isEqualTo(new JsonEventReader(ZoneOffset.UTC, true).read(line, 0));
            events += event == null ? 0 : 1;
        }
        assertThat(events).isGreaterThan(10_000);
    }
}
