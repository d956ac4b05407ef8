package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.theme.MessageRole;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTagFinderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<«s:Body»><«Id»>SHOP-1</«Id»><«Line» «sku»=\"A-1\"/><«br» /></«s:Body»>",
                "<«order»>\n  <«id»>7</«id»>\n</«order»>",
                "Due <June 22, \n«state»=\"late\"",
                "Kept <limit of the pool with «name»=\"main\"",
                "List<String>, Map<K, List<V>>, Order.<init>, <masked> or <stream end>, a < b > c, <ada@example.com> and </>"
            })
    void onlyTheNamesOfRealTagsAreKeys(String marked) {
        StringBuilder text = new StringBuilder(marked.replaceAll("[«»]", ""));
        Tokens tokens = TokenScanner.scan(text.toString(), MessageRole.KEY.bit());
        for (int i = tokens.count() - 1; i >= 0; i--) {
            text.insert(tokens.end(i), '»').insert(tokens.start(i), '«');
        }

        assertThat(text.toString()).isEqualTo(marked);
    }
}
