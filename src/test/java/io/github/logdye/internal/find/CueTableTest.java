package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CueTableTest {
    @Test
    void theBuiltInFindersFit() {
        assertThatNoException().isThrownBy(() -> CueTable.checkRoom(Finders.IN_ORDER));
    }

    @Test
    void oneCueTooManyIsRefusedWithTheRemedy() {
        List<TokenFinder> finders = new ArrayList<>(Collections.nCopies(62, new QuotedFinder()));
        finders.add(new NumberFinder());
        CueTable.checkRoom(finders);
        finders.add(new QuotedFinder());

        assertThatIllegalStateException()
                .isThrownBy(() -> CueTable.checkRoom(finders))
                .withMessageContainingAll("65 cues", "holds 64", "Replace two cues", "NumberFinder has the most");
    }
}
