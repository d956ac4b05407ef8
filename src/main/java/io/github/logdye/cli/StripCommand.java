package io.github.logdye.cli;

import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Unpacked;
import io.github.logdye.cli.view.Output;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Removes escape sequences, and keeps every other byte. */
@Command(name = "strip")
final class StripCommand implements Runnable {
    @Parameters(descriptionKey = "file", paramLabel = "FILE")
    List<Path> files = new ArrayList<>();

    @Option(names = "--charset", paramLabel = "NAME")
    Charset charset = StandardCharsets.UTF_8;

    private final Streams streams;

    StripCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void run() {
        Output out = new Output(streams.out(), StandardCharsets.UTF_8);
        for (Path file : files.isEmpty() ? List.of(Path.of("-")) : files) {
            LogInput input = streams.input(file, 1);
            try (InputStream packed = input.open();
                    InputStream in = Unpacked.of(packed)) {
                new Stripper(in, charset, out).strip();
            } catch (IOException e) {
                streams.problems().failed(input.name(), e);
            }
        }
    }
}
