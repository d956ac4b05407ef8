package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.logdye.internal.theme.MessageRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindersTest {
    private static final int ALL_ROLES = -1;
    private static final String UUID = "123e4567-e89b-12d3-a456-426614174000";

    private record Token(MessageRole role, int start, String text) {}

    /** Lines in which «» marks every token of the role. */
    private static String examples(MessageRole role) {
        return switch (role) {
            case ARGUMENT -> "";
            case NUMBER -> """
                    «42» «-5» «+3» «0.25» «1e-10» «1,000,000» «0x1f» «75%»
                    («3») [«4»] #«42» $«5.99» «1»,«2»,«3» «3»/«10» count:«5». Foo.java:«42»
                    共«3»条, but not é1 or 1é
                    «2» m, «5» apples
                    ids [«101»,«102»,«103»] {«7»,«250»} [«1»,«250.5»] [«-1»,«200»] ["a",«1»,«200»] [«101»,«102»,"x"]
                    «1»,«200»,«30» and «1000»,«200»,«300», rgb(«255»,«255»,«255»), id in («101»,«102»)
                    but «101,102,103» rows, [«1,024»], [«1,500» rows], too many («1,500») and «1,500», «2,500»
                    ,«100,212» rows
                    H2 «2.5.252», «7.4.15.Final», «1.0-SNAPSHOT», «v1.2», Tomcat/«11.0.27», Chrome/«120.0.0.0», «2024.1.2»
                    not v2, jetty-6.1.26, 1.2.3a, 2.5-3.5 or 1.2.3.4.5
                    """;
            case DURATION -> """
                    took «12ms», «1.5 s», «3 seconds», «15000 MILLISECONDS» and «10 µs».
                    «1h30m» «PT1M30S» «-5ms» «512MB» «100 B» «1.5 GiB/s» «1 GB»/«2 GB»
                    耗时«120ms»，
                    «00:00.158s», «01:23 min», «01:02:03.5s», «00:01.500» and «0:00:05», but not 10:30 or 09:30:00.5
                    not 2 m, 3 secrets, 5 min=1, 7d3b, PTA or 5ms-old
                    """;
            case DATE -> """
                    «2026-03-01», «2026/03/01», «01.03.2026» and «09:30:00».
                    «2026-03-01T09:30:00.5+01:00» «2026-03-01 09:30:00,123» «2026-03-01T09:30Z»[Europe/Paris]
                    «Sun Mar 01 09:30:00 CET 2026» «Sun, 01 Mar 2026 09:30:00 GMT» [«01/Mar/2026:09:30:00 +0000»]
                    «2016/9/28», «9/28/2016», «2016-9-28 4:30:31» and «June 22, 2025», but not 1/2/3, 1/2/4096 or May 5 items
                    open «09:30:00-10:00:00» daily
                    not 10:30, 2026-13-01, 25:00:00, 2026-03-011, 00:11:43:e3:ba:c3 or 00:11:22:33:44:55
                    """;
            case URL -> """
                    see «https://example.com/x?y=1&z=2». Or «http://example.com/a,b», or «s3://bucket/key»!
                    («https://example.com/x_(y)») <«https://example.com»> [label](«https://example.com/b»)
                    «jdbc:postgresql://db:5432/shop» «jdbc:h2:mem:test» «git+ssh://host/repo»
                    «file:/tmp/a» «file:///tmp/a» «jar:file:/D:/app.jar!/static»
                    访问«https://example.com/x»失败
                    not http://, file: a, jar:broken or note:this
                    """;
            case EMAIL -> """
                    «a.b+c@ex-ample.co.uk», <«123@example.org»> or mailto:«o'neil@example.com».
                    not user@localhost, Object@1b6d3586, lib@1.2.3 or @bob
                    """;
            case PATH -> """
                    «/var/log/a.log»: «~/x» «./a» «../b» «src/Main.java» dir=«/tmp», in «/etc».
                    GET «/users/{id}»?x «/api/**»
                    «C:\\Program Files (x86)\\a\\b.txt» and «\\\\server\\share» or «C:/a/b».
                    路径«/var/log»不存在
                    not text/html, 3 / 4, (a)/b, </b>, /* c */, // x or java.base/java.lang.Thread.run(Thread.java)
                    «docs/README.MD», but not java.base/java.lang.String
                    """;
            case IP -> """
                    «10.0.0.1». «10.0.0.1:8080» «10.0.0.0/8» host/«10.0.0.1:80» /«10.0.0.1»
                    [«::1»]:80 «fe80::1%eth0» «2001:db8::8a2e:370:7334» «0:0:0:0:0:0:0:1:2181» «::ffff:10.0.0.1»
                    not 999.1.1.1, 1.2.3.4.5, v1.2.3.4, aa:bb:cc:dd:ee:ff, Face::add or 1::2::3
                    """;
            case UUID -> "«%1$s» {«%1$S»} order-«%1$s» «%1$s».json, not x%1$s or %1$s0".formatted(UUID);
            case QUOTED -> """
                    «'a'» «"b c"» «`d`» «''» «“curly”» «'can't'» «"a\\"b"» {"k":«"v"»}
                    like ? escape «'\\'» and x = «'y'»
                    «"one 'within' another"», and a string that is cut off: {"k":«"ada@exam»
                    it's the users' 5" nail
                    an "open one, then «"closed"»
                    """;
            case CONSTANT -> "«true»/«False», a=«NULL». Not nullable, non-null or is.true";
            case KEY -> """
                    «user»=bob «a.b»=1 --«port»=80 Order{«id»=1, «note»=null}
                    «timeout» = 30, «acks»     = -1, «retries» =3, «client.id» = \s
                    -D«spring.profiles»=dev -D«skipTests»= --«Debug»=true «Depth»=3 «x-Depth»=3
                    not x==y, a == b, a => b, a =~ b, a + b = c, a  b, dGVzdA== or end=
                    update t set a = 1 where b = 2
                    {«"a"»:1, «"b"» : {«"c d"»:["e","f"]},«"g"»:null} {«'h'»: 1} '{«"i"»:2}' "{«"j"»:3}"
                      «"pretty"» : "printed",
                    schema "PUBLIC": empty; tables "a", "b": not found
                    update t set a=1 where b=2
                    """;
            case KEYWORD -> """
                    «GET» /x, «POST» "/orders" {«PUT» [/a]} «DELETE» http://a/b "«OPTIONS» * HTTP/1.1"
                    not a GET request, HEAD is at, get /x or FORGET /x
                    «SELECT» u.id «FROM» users u «LEFT» «JOIN» o «ON» o.id=u.id «WHERE» u.org = 'and' «ORDER» «BY» 1
                    statement [«UPDATE» orders «SET» a = ? «WHERE» id «IN» (?, ?)] in 5 ms
                    «select» id, name «from» customer «where» key = ? «fetch» «first» ? «rows» «only»
                    «Select» * «from» users
                    «select» o «from» Order o «where» o.status = :status «and» o.end > :from
                    «select» "A"."ID", "A"."NAME" «from» "A" /* and so */ «for» «update»
                    «select» «next» «value» «for» seq; «select» count(*) «from» t; «select» 1
                    «delete» «from» nope [42104-232] [statement:"«delete» «from» nope", and more]
                    «create» «table» t (id bigint «not» null, «primary» «key» (id)); «drop» «table» «if» «exists» t
                    «alter» «table» t «add» «column» c int; «truncate» «table» t; «merge» «into» t «using» (x)
                    «WITH» r «AS» («SELECT» * «FROM» t) «SELECT» * «FROM» r
                    «select» * «from» orders failed with an error and is not retried
                    «select» * «from» orders in 5 ms and then
                    «select» * «from» orders took long and is slow
                    """;
            case HOST -> """
                    «proxy.example.org», «db-1.internal:5432». «localhost» «localhost:8080» «kafka-0:9092» *.«example.com»
                    «redis.default.svc.cluster.local» «s3.eu-west-1.amazonaws.com» «EU-1.example.co.uk» «app.dev:443»
                    «node-a»/10.0.0.1:80 «kafka1.prod:9092» «proxy.example.edu.hk:5070», not example.com.gz
                    not app.properties, README.md, Foo.java:42, log4j2.xml:1200, server.port:8080, build.info or System.in
                    nor java.io, java.net, com.acme.shop, org.hibernate.internal, spring.cloud, .env.local or retry-count:1000
                    select c.org, c.net from customer c
                    """;
            case TYPE -> """
                    «java.net.SocketTimeoutException»: «com.acme.Shop$Cart» «java.util.Map.Entry» «org.slf4j.Logger».info
                    «NullPointerException», «OutOfMemoryError», «feign.RetryableException», «java.util.UUID», «o.e.j.Server»@1b6d
                    not Exception, Error, handleException, ZooKeeper, com.acme.shop, logging.level.ROOT, com.acme.MAIN or failed.Retrying
                    """;
            case ID -> """
                    «4bf92f3577b34da6a3ce929d0e0e4736» «9fceb02» «A3CE929D» sha256:«9f86d081884c7d65» id=«00f067aa0ba902b7».
                    «00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01»
                    not decade, facade, deadbeef, face2face, 1234567, 7d3b, 1048576B, Object@1b6d3586, e2e-1234567 or aB3dE9f12
                    """;
            case STATUS_OK -> """
                    POST /orders -> «201», GET /a → «200» in 5 ms, GET "/a" «304», GET /a «200» 12ms, DELETE /a/7: «204»
                    Completed «200» OK, «302» FOUND, «101» Switching Protocols, <--- HTTP/1.1 «200» (12ms), <-- «200» https://a/b
                    "GET /a HTTP/1.1" «200» 200 and "GET /a HTTP/2" status: «202» len: 200
                    not 200 items, 201 created, 200 OKAY, GET /a returned 200 items, GET /a took 200 or GET /a 200 ms
                    nor exit status 101, exit status 255, status=203/EXEC, status 200%, http: 200 requests or 1,200 OK
                    nor GET /a?limit=200, GET /a/200, GET / 10:200 or FORGET /a 200
                    select * from calls where status = 200
                    """;
            case STATUS_WARN -> """
                    "GET /a HTTP/1.1" «404», [«404» Not Found], «429» (Too Many Requests), «422» UNPROCESSABLE_ENTITY
                    status=«401» statusCode: «403» {"status":«409»} {"status": "«400»"} http.status_code=«404» HTTP «404».
                    status code «404», status is «404», HTTP Error «403», GET http://a/b responded with «410» after 3 tries
                    not 404 Forbidden, port 443, line 404, error code 404, status=4040 or status=404.5
                    """;
            case STATUS_ERROR -> """
                    Completed «500» INTERNAL_SERVER_ERROR, «504» Gateway Time-out, HTTP response code: «503» for URL
                    PUT /a failed with «502», «500» Server Error for HTTP GET "/a"
                    not 500 items, Completed 500 jobs, status 599, 500 ms or 500 Internal users
                    """;
        };
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ARGUMENT")
    void eachFinderTakesItsTokensAndNothingAroundThem(MessageRole role) {
        assertThat(examples(role)).contains("«");
        assertThat(examples(role).lines())
                .allSatisfy(line ->
                        assertThat(marked(line.replaceAll("[«»]", ""), role)).isEqualTo(line));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "utf8 UTF-8 sha256 x86_64 log4j2 node-7 3rd 2FA job_17_0020",
                "and/or I/O n/a km/h Node.js's/Deno's",
                "can't won't l'été, can’t won’t",
                "HTTP/1.1 Outer$1 Object@123 00:1A:2B:3C:4D:5E 0000:00:04.0",
                "/ /___ __ `/ | / / __ `/ /_/",
                "\"a\nb\""
            })
    void partsOfWordsAndNamesAreLeftAlone(String text) {
        assertThat(tokens(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Select a file from the list",
                "will update later",
                "Please select one from menu",
                "select option(s) from list",
                "select red, green, or blue from palette",
                "Will select leader from candidates where possible",
                "will select node from us_east",
                "Failed to delete from cache",
                "Delete from cache",
                "delete files from disk where needed",
                "Cannot insert into queue, so it is dropped",
                "update check set to daily",
                "drop table failed",
                "Failed to create table orders (already exists)",
                "create index on startup",
                "merge into main using rebase strategy",
                "with retries as (default)"
            })
    void proseIsNotSql(String text) {
        assertThat(tokens(text)).isEmpty();
    }

    @Test
    void aStatementGoesOnOverIndentedLinesAndEndsAtOtherText() {
        String text = "\n  «select»\n    c.id\n  «from»\n    customer c\n«where» c.id = ?\nLocation is not known";

        assertThat(marked(text.replaceAll("[«»]", ""), MessageRole.KEYWORD)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«insert» «into» t «values» (a'http://h/'(«or»)",
                "«insert» «into» t «values» (,«or»,':\\'(«or»)'::",
                "«insert» «into» t «values» («DELETE» /x"
            })
    void nothingIsMarkedOverAStatementsKeyword(String text) {
        String plain = text.replaceAll("[«»]", "");

        assertThat(marked(plain, MessageRole.KEYWORD)).isEqualTo(text);
        assertThat(tokens(plain)).extracting(Token::role).doesNotContain(MessageRole.KEY, MessageRole.URL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00000000  50 4f 53 54 20 2f 6f 72  64 65 72 73 2f 31 37 20  |POST /orders/17 |\n00000010  31  |1|",
                "00000000: 504f 5354 202f 6f72 6465 7273 2f31 3720  POST /orders/17",
                "  0000: 16 03 03 00 5D 02 00 00   59 03 03 12 34 56 78 90  ....]...Y...4Vx.",
                "read 0d 0a 48 6f 73 74 3a 20 from the socket"
            })
    void otherToolsDumpsAreLeftAlone(String text) {
        assertThat(tokens(text)).isEmpty();
    }

    /** A regex that recursed would overflow the stack, and one that read a run again would take many minutes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@|b.",
                "|a@b.",
                "|0a ",
                "|10 ",
                "0000: |0a ",
                "1000 |1234 ",
                "|<a ",
                "|<a>x",
                "<|a-",
                "|a:",
                "|1::",
                "|1/",
                "09:30:00.|1",
                "{\"|\\\"",
                "|,\"a",
                "C:\\|a b\\",
                "|Sun Mar 01 09:30:00 "
            })
    void aLongRunIsReadOnce(String startAndUnit) {
        String[] parts = startAndUnit.split("\\|", -1);
        String text = parts[0] + parts[1].repeat(1_000_000 / parts[1].length());

        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> TokenScanner.scan(text, ALL_ROLES));
    }

    @Test
    void aRowOfNumbersIsNoDump() {
        assertThat(tokens("2000 10 20 30 40 50 60 70")).hasSize(8);
    }

    @Test
    void everyFinderIsWired() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/github/logdye/internal/find"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith("Finder.java") && !name.equals("TokenFinder.java")))
                    .containsExactlyInAnyOrderElementsOf(Finders.IN_ORDER.stream()
                            .map(finder -> finder.getClass().getSimpleName() + ".java")
                            .toList());
        }
    }

    @Test
    void everyRoleHasARowInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/styles.md"));

        assertThat(MessageRole.values()).allMatch(role -> manual.contains("\n| `" + role.roleName() + "` |"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/20:61:2", "$20:61:2", "@20:61:2"})
    void theStartOfTheTextIsLikeTheStartOfAnyLine(String text) {
        assertThat(marked("\n" + text, MessageRole.NUMBER))
                .contains("«")
                .isEqualTo("\n" + marked(text, MessageRole.NUMBER));
    }

    @Test
    void theWiderTokenWins() {
        assertThat(tokens("5 ms http://10.0.0.1/a.txt /a/" + UUID))
                .extracting(Token::role)
                .containsExactly(MessageRole.DURATION, MessageRole.URL, MessageRole.PATH);
    }

    @Provide
    Arbitrary<String> fragments() {
        Stream<String> pieces = Stream.of(MessageRole.values())
                .flatMap(role -> Stream.of(examples(role).split("[«» ]|(?<=[:/.@-])", -1)));
        Arbitrary<String> singles = Arbitraries.strings()
                .withChars("\"'`./\\@:=-+,%{}( 01aT\0\n\u0301日\ud83d")
                .ofMaxLength(4);
        return Arbitraries.oneOf(Arbitraries.of(pieces.toList()), singles)
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Test
    void noFinderReadsPastTheBufferWhereverTheTextIsCut() {
        for (MessageRole role : MessageRole.values()) {
            String text = examples(role).replaceAll("[«»]", "");
            for (int end = 0; end <= text.length(); end++) {
                // This length leaves a new scanner no more than its padding.
                String tail = (" ".repeat(256) + text.substring(0, end)).substring(end + ScanText.PADDING);

                assertThat(marked(tail, role).replaceAll("[«»]", "")).isEqualTo(tail);
            }
        }
    }

    private static String marked(String text, MessageRole role) {
        StringBuilder marked = new StringBuilder();
        int position = 0;
        for (Token token : tokens(text)) {
            if (token.role() == role) {
                marked.append(text, position, token.start()).append('«' + token.text() + '»');
                position = token.start() + token.text().length();
            }
        }
        return marked + text.substring(position);
    }

    private static List<Token> tokens(String text) {
        return listOf(TokenScanner.scan(text, ALL_ROLES), text);
    }

    private static List<Token> listOf(Tokens found, String text) {
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < found.count(); i++) {
            assertThat(found.start(i)).isLessThan(found.end(i));
            tokens.add(new Token(found.role(i), found.start(i), text.substring(found.start(i), found.end(i))));
        }
        return tokens;
    }
}
