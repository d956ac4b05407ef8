package io.github.logdye.pen;

/**
 * Where a piece adds itself: a sheet, during one printing.
 *
 * @param formatted false to drop styles and links
 */
record PenLayout(Printing printing, Sheet sheet, boolean formatted) {
    /** Lays nested content out on a sheet of its own. */
    Sheet inner(Content content) {
        Sheet inner = new Sheet();
        new PenLayout(printing, inner, formatted).flow(content);
        return inner;
    }

    /** Lays nested content out on this sheet. */
    void flow(Content content) {
        PenLimits.nest("this block", () -> content.piece().accept(this));
    }
}
