package io.github.logdye.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ChildJvmTest {
    @ParameterizedTest
    @CsvSource({"PIPE, FILE", "FILE, TERMINAL", "TERMINAL, PIPE", "TERMINAL, TERMINAL"})
    void inputArgumentsOutputAndExitCodePassUnchanged(Sink stdout, Sink stderr) {
        String input = "日本 \u001b[31mred\r\n\n".repeat(20_000);

        Result result = ChildJvm.running(Echo.class)
                .stdout(stdout)
                .stderr(stderr)
                .stdin(input)
                .args("it's $HOME")
                .env("GREETING", "a b")
                .run();

        assertThat(result).isEqualTo(new Result(7, input, "it's $HOME\na b"));
    }

    static final class Echo {
        public static void main(String[] args) throws IOException {
            System.in.transferTo(System.out);
            System.out.flush();
            System.err.print(args[0] + "\n" + System.getenv("GREETING"));
            System.exit(7);
        }
    }
}
