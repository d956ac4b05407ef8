package io.github.logdye.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.cli.read.LineHead.HeadField;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a case, a field stands in «kind:text», and ¦ marks where the message starts. Punctuation is not marked. */
class LineHeadTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                // Logback, Logdye and Micronaut
                "«time:09:57:58.895» [«thread:main»] «level:INFO» «logger:com.acme.Shop» -- ¦Started",
                "«time:09:57:58.895» [«thread:Test worker»] «level:DEBUG» «logger:i.m.r.Micronaut» - ¦- a dash",
                "«time:09:57:58.895» «level:WARN»  [«thread:main»]       «logger:o.a.h.c.http.wire» ¦[1, 2] left",
                "«time:09:57:58.895» «level:INFO»  [«thread:main»] «logger:Shop» - ¦42 orders",
                // Spring Boot
                "«time:2026-12-21T09:57:36.110Z»  «level:INFO» 15786 --- [«thread:shop»] [    «thread:main»] «logger:.s.d.r.c.Delegate»   : ¦Found 1",
                "«time:2026-12-21T09:57:36.110+01:00» «level:ERROR» 1 --- [«thread:exec-1»] [   ] «logger:o.a.c.c.C.[.[.[/].[servlet]» : ¦Failed",
                "«time:2021-03-04 09:57:36.110»  «level:WARN» [«thread:shop,4bf9,00f0»] 7 --- [«thread:main»] «logger:audit» : ¦Denied",
                // Dropwizard
                "«level:INFO»  [«time:2026-12-21 09:57:36,110»] «logger:org.eclipse.jetty.server.Server»: ¦Started",
                // Log4j: Hadoop, HDFS, Spark, ZooKeeper, Kafka, Elasticsearch, and its own old default
                "«time:2015-10-18 18:01:47,978» «level:INFO» [«thread:IPC Server handler 1 on 62270»] «logger:org.apache.hadoop.mapred.Task»: ¦Done",
                "«time:081109 203615» 148 «level:INFO» «logger:dfs.DataNode$PacketResponder»: ¦Received block",
                "«time:17/06/09 20:10:40» «level:INFO» «logger:SparkContext»: ¦Running",
                "«time:2015-07-29 17:41:44,747» - «level:INFO»  [«thread:Peer[myid=1]/0:0:1:Election@774»] - ¦Notification",
                "[«time:2026-12-21 09:57:36,110»] «level:INFO» ¦Awaiting connections (kafka.network.Acceptor)",
                "[«time:2026-12-21T09:57:36,110»][«level:INFO» ][«logger:o.e.n.Node»   ] [«thread:node-1»] ¦started",
                "0 [«thread:main»] «level:FATAL» «logger:com.acme.Shop»  - ¦Gone",
                "«time:2026-12-21 09:57:36» «level:INFO»  «logger:Shop:42» - ¦Open",
                // Quarkus, Tomcat, java.util.logging, slf4j-simple and Maven
                "«time:2026-12-21 09:57:36,110» «level:INFO»  [«logger:io.quarkus»] («thread:main») ¦Started",
                "«time:21-Dec-2026 09:57:36.110» «level:SEVERE» [«thread:main»] «logger:org.apache.catalina.Server.start» ¦No",
                "«time:Dec 21, 2026 9:57:36 AM» «logger:com.acme.Shop» main¦",
                "«level:WARNING»: ¦Disk is full",
                "[«thread:main»] «level:INFO» «logger:com.acme.Shop» - ¦Started",
                "[«level:WARNING»] ¦Using platform encoding",
                // Levels among other fields in brackets, and names that only look like levels
                "[«time:10:00:02» «level:INFO» «logger:depot»] ¦Loaded",
                "[«time:10:00:02» «level:INF»] ¦Loaded",
                "[«time:10:00:04»] [«thread:Server thread»/«level:WARN»]: ¦Saving",
                "«time:10:00:00» [«thread:config»] «level:ERROR» «logger:depot.Settings» - ¦Failed",
                "«time:10:00:00» [«thread:trace»] «logger:depot.Settings» - «level:ERROR» - ¦Failed",
                "«time:10:00:00» [«thread:error»] [«level:INFO»] ¦Read",
                "«time:10:00:00» [«level:INFO»] «logger:depot.Settings» - ¦ERROR count is 0",
                // Patterns of one's own
                "«time:2026-12-21 09:57:36.110 +0100» | «level:INFO»  | [«thread:main»] | «logger:c.a.Shop» | ¦Started",
                "«time:09:57:36» main «level:WARN» «logger:com.acme.Shop» ¦Slow",
                "«time:09:57:36» «logger:com.acme.Shop» - «level:ERROR» - ¦Failed",
                "time=2026-12-21T09:57:36Z level=«level:warn» ¦msg=slow",
                "«time:2026/12/21 09:57:36» [«level:error»] ¦connect() failed",
                "«time:09:57» «level:INFO» ¦Started",
                "«time:2026-12-21» [«thread:main»] «level:INFO» ¦Started",
                "shop-7d9c shop «time:09:57:36» «level:INFO» «logger:com.acme.Shop» - ¦Started",
                "«time:09:57:36» ¦Nothing but a message"
            })
    void findsTheFieldsOfUsualPatterns(String marked) {
        assertThat(marked(plain(marked))).isEqualTo(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«time:09:57:36» «level:INFO» ¦42 orders were placed",
                "«time:09:57:36» «level:INFO» ¦3 - 2 is 1",
                "«time:09:57:36» «level:INFO» ¦application.yml was read",
                "«time:09:57:36» «level:INFO» ¦api.example.com is up",
                "«time:09:57:36» «level:INFO» ¦Database: H2",
                "«time:09:57:36» «level:INFO» ¦HikariPool-1 - Starting",
                "«time:09:57:36» «level:INFO» ¦[1, 2] are left",
                "«time:09:57:36» «level:INFO» ¦ERROR is a level",
                "«time:09:57:36» «level:INFO» ¦10:00:00 is when it opens",
                "«time:09:57:36» «level:WARN» ¦java.io.IOException: closed",
                "«time:09:57:36» ¦An error occurred",
                "«time:09:57:36» ¦Error reading the file"
            })
    void leavesTheStartOfAMessageAlone(String marked) {
        assertThat(marked(plain(marked))).isEqualTo(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\tat com.acme.Shop.main(Shop.java:1)",
                "Caused by: java.lang.Error: ERROR",
                "info about the order",
                "The ERROR was logged",
                "INFORMATION_SCHEMA.TABLES",
                "42 10:00:00",
                "2026-12-21 was a Monday",
                "at 10:00:00 com.acme.Shop - started",
                "see [INFO] lines",
                "127.0.0.1 - - [21/Dec/2026:09:57:36 +0000] \"GET /\" 200",
                "| INFO | 3 |",
                "[1, 2, 3]",
                "com.acme.Shop - started"
            })
    void otherLinesStartNoEvent(String line) {
        assertThat(LineHead.of(line, 0)).isNull();
    }

    private static String plain(String marked) {
        return marked.replaceAll("«\\w+:|»|¦", "");
    }

    private static String marked(String line) {
        LineHead head = LineHead.of(line, 0);
        StringBuilder marked = new StringBuilder(line).insert(head.messageStart(), '¦');
        List<HeadField> fields = head.fields();
        for (int i = fields.size() - 1; i >= 0; i--) {
            HeadField field = fields.get(i);
            if (field.kind() != FieldKind.PUNCTUATION) {
                marked.insert(field.end(), '»');
                marked.insert(field.start(), "«" + field.kind().name().toLowerCase(Locale.ROOT) + ":");
            }
        }
        return marked.toString();
    }
}
