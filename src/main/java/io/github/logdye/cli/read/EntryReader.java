package io.github.logdye.cli.read;

import io.github.logdye.cli.io.LineFeed;

/** Reads the lines of one input into entries. */
public final class EntryReader implements LineFeed.LineReceiver {
    private final EntryReceiver receiver;
    private final LineClassifier classifier;
    private final ContainerLines containers;
    private long lineNumber;
    private boolean inLine;

    public EntryReader(EntryReceiver receiver) {
        this.receiver = receiver;
        classifier = new LineClassifier(receiver);
        containers = new ContainerLines(classifier::read);
    }

    @Override
    public void line(String text, String lineEnd) {
        if (inLine) {
            containers.release();
            classifier.cutLine();
            receiver.restOfLine(text + lineEnd);
        } else {
            containers.read(text, lineEnd, ++lineNumber);
        }
        inLine = lineEnd.isEmpty();
    }

    @Override
    public long heldSince(long now) {
        return Math.min(containers.heldSince(now), classifier.queue().heldSince(now));
    }

    @Override
    public void releaseHeldSince(long time) {
        if (containers.heldSince(time + 1) <= time) {
            containers.release();
            classifier.queue().releaseHeldSince(System.nanoTime());
        } else {
            classifier.queue().releaseHeldSince(time);
        }
    }

    @Override
    public void end() {
        containers.release();
        classifier.queue().releaseAll();
    }

    @Override
    public void flush() {
        receiver.flush();
    }
}
