package io.github.logdye.internal.find;

import java.util.List;

/** The one list of the built-in finders. */
final class Finders {
    /** Of two finders that would match at one place, the earlier wins. */
    static final List<TokenFinder> IN_ORDER = List.of(
            new DumpFinder(),
            new JsonFinder(),
            new QuotedFinder(),
            new KeyFinder(),
            new XmlTagFinder(),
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
