package io.github.logdye.benchmark;

/** The tables of docs/performance.md, by their headings. */
enum Table {
    PLAIN_TEXT("Plain text"),
    COLORED("Colour"),
    OTHER("A whole call, start-up and dyes");

    final String heading;

    Table(String heading) {
        this.heading = heading;
    }
}
