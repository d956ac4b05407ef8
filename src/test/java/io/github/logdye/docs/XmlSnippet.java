package io.github.logdye.docs;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Loads an XML block as Logback would, inside whatever elements it leaves out. */
final class XmlSnippet {
    private static final String POM =
            "project|dependenc(y|ies|yManagement)|exclusions?|build|plugins?|transformers?|filters|relocations?"
                    + "|repositor(y|ies)|properties";
    private static final String IN_CONFIGURATION =
            "appender|include|conversionRule|root|logger|property|variable|statusListener|turboFilter";
    private static final Pattern APPENDER_NAME = Pattern.compile("<appender\\s[^>]*\\bname=\"([^\"]+)\"");

    private XmlSnippet() {}

    /** Returns the WARN and ERROR statuses. Log files go to the folder. A part of a POM need only be well-formed. */
    static List<String> problems(String code, Path folder) throws IOException, ParserConfigurationException {
        String xml = code.replaceFirst("<\\?xml[^>]*>", "");
        try {
            String first = firstElement(xml);
            return first.matches(POM) ? List.of() : load(withFilesIn(folder, completed(first, xml)));
        } catch (SAXException | JoranException e) {
            return List.of(e.toString());
        }
    }

    private static String firstElement(String xml) throws IOException, ParserConfigurationException, SAXException {
        Node first = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader("<block>" + xml + "</block>")))
                .getElementsByTagName("*")
                .item(1);
        return first.getNodeName();
    }

    private static String completed(String first, String xml) {
        if (first.equals("configuration")) {
            return xml;
        }
        if (first.matches(IN_CONFIGURATION)) {
            // Logback does not even build an appender that nothing refers to.
            String references = APPENDER_NAME
                    .matcher(xml)
                    .results()
                    .map(name -> "<appender-ref ref=\"" + name.group(1) + "\"/>")
                    .collect(Collectors.joining());
            return "<configuration>" + xml + "<logger name=\"manual\">" + references + "</logger></configuration>";
        }
        if (first.equals("encoder")) {
            return completed(
                    "appender",
                    "<appender name=\"MANUAL\" class=\"ch.qos.logback.core.ConsoleAppender\">" + xml + "</appender>");
        }
        String encoder = first.equals("layout")
                ? "ch.qos.logback.core.encoder.LayoutWrappingEncoder"
                : "io.github.logdye.logback.DyeEncoder";
        return completed("encoder", "<encoder class=\"" + encoder + "\">" + xml + "</encoder>");
    }

    private static String withFilesIn(Path folder, String xml) {
        String prefix = folder.toString().replace('\\', '/') + "/";
        return xml.replaceAll("(?i)(<(file|fileNamePattern)>)\\s*", "$1" + Matcher.quoteReplacement(prefix));
    }

    private static List<String> load(String xml) throws JoranException {
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        try {
            InputSource source = new InputSource(new StringReader(xml));
            source.setSystemId("manual");
            joran.doConfigure(source);
            return context.getStatusManager().getCopyOfStatusList().stream()
                    .filter(status -> status.getEffectiveLevel() >= Status.WARN)
                    .map(Status::toString)
                    .toList();
        } finally {
            context.stop();
        }
    }
}
