package io.github.logdye.highlight.internal;

import io.github.logdye.highlight.internal.finder.TokenFinder;
import io.github.logdye.highlight.internal.finder.name.EmailFinder;
import io.github.logdye.highlight.internal.finder.name.HexIdFinder;
import io.github.logdye.highlight.internal.finder.name.HostFinder;
import io.github.logdye.highlight.internal.finder.name.Ipv4Finder;
import io.github.logdye.highlight.internal.finder.name.Ipv6Finder;
import io.github.logdye.highlight.internal.finder.name.TypeFinder;
import io.github.logdye.highlight.internal.finder.name.UnixPathFinder;
import io.github.logdye.highlight.internal.finder.name.UrlFinder;
import io.github.logdye.highlight.internal.finder.name.UuidFinder;
import io.github.logdye.highlight.internal.finder.name.WindowsPathFinder;
import io.github.logdye.highlight.internal.finder.quantity.ClockDurationFinder;
import io.github.logdye.highlight.internal.finder.quantity.ConstantFinder;
import io.github.logdye.highlight.internal.finder.quantity.DateFinder;
import io.github.logdye.highlight.internal.finder.quantity.DurationFinder;
import io.github.logdye.highlight.internal.finder.quantity.NamedDateFinder;
import io.github.logdye.highlight.internal.finder.quantity.NumberFinder;
import io.github.logdye.highlight.internal.finder.quantity.VersionFinder;
import io.github.logdye.highlight.internal.finder.syntax.DumpFinder;
import io.github.logdye.highlight.internal.finder.syntax.HttpMethodFinder;
import io.github.logdye.highlight.internal.finder.syntax.HttpStatusFinder;
import io.github.logdye.highlight.internal.finder.syntax.JsonFinder;
import io.github.logdye.highlight.internal.finder.syntax.KeyFinder;
import io.github.logdye.highlight.internal.finder.syntax.QuotedFinder;
import io.github.logdye.highlight.internal.finder.syntax.SqlFinder;
import java.util.List;

/** The one list of the built-in finders. */
final class Finders {
    /** Of two finders that would match at one place, the earlier wins. */
    static final List<TokenFinder> IN_ORDER = List.of(
            new DumpFinder(),
            new JsonFinder(),
            new QuotedFinder(),
            new KeyFinder(),
            new SqlFinder(),
            new HttpMethodFinder(),
            new EmailFinder(),
            new WindowsPathFinder(),
            new UrlFinder(),
            new UuidFinder(),
            new Ipv4Finder(),
            new Ipv6Finder(),
            new TypeFinder(),
            new HostFinder(),
            new UnixPathFinder(),
            new DateFinder(),
            new NamedDateFinder(),
            new ClockDurationFinder(),
            new VersionFinder(),
            new HexIdFinder(),
            new DurationFinder(),
            new HttpStatusFinder(),
            new NumberFinder(),
            new ConstantFinder());

    private Finders() {}
}
