package io.github.logdye.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles a Java block as whichever it parses as: a whole file, a method body, or the members of a class. It has only
 * the imports that it shows, and a logger named {@code log}. One that states its output is also run.
 */
final class JavaSnippet {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private static final Pattern HEADER_LINE = Pattern.compile("(?m)^\\s*(package|import) [^;\\n]+;");
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
    private static final Pattern UNKNOWN_TYPE = Pattern.compile("(?:symbol: +(?:class|variable)|^package) ([A-Z]\\w*)");
    private static final List<String> COMMON_PACKAGES =
            List.of("java.util", "java.util.function", "java.util.regex", "java.nio.file", "org.slf4j");

    private JavaSnippet() {}

    /**
     * Returns the compiler's errors, or else the wrong output. Classes go to the folder, where later blocks find them.
     */
    static List<String> problems(Page.Block block, Path folder) throws IOException {
        String header = HEADER_LINE
                .matcher(block.code())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        String shown = HEADER_LINE.matcher(block.code()).replaceAll("");
        String body = StatedOutput.withChecks(shown);
        boolean statesOutput = block.output() != null || !body.equals(shown);
        String name = "Snippet" + block.line();
        String members = header + "public class " + name + " extends " + StatedOutput.class.getName() + " { ";
        String method = members + "public void run() throws Exception { ";
        // A constant may be followed by statements that use it.
        String statements = method + body.replaceAll("(?m)^((public|private|static) )+", "") + "\n}}";
        List<String> shapes = statesOutput
                ? List.of(statements)
                : startsWithType(body)
                        ? List.of(header + body, statements)
                        : List.of(method + body + "\n}}", members + body + "\n}", statements);
        for (String source : shapes) {
            if (errors(source, folder, false).isEmpty()) {
                List<String> errors = withImportsToAdd(errors(source, folder, true));
                return errors.isEmpty() && statesOutput ? StatedOutput.problems(name, block.output()) : errors;
            }
        }
        return errors(shapes.get(0), folder, false);
    }

    private static boolean startsWithType(String body) {
        return Pattern.compile("(\\s|//.*|/\\*(?s:.*?)\\*/|@\\w+|public|final)*(class|record|interface|enum) ")
                .matcher(body)
                .lookingAt();
    }

    /** Puts the line to add in place of each error about a type that only lacks its import. */
    private static List<String> withImportsToAdd(List<String> errors) throws IOException {
        Stream<String> exported = EXPORT.matcher(Files.readString(Path.of("src/main/java/module-info.java")))
                .results()
                .map(export -> export.group(1));
        List<String> packages =
                Stream.concat(exported, COMMON_PACKAGES.stream()).toList();
        return errors.stream()
                .map(error -> importFor(error, packages))
                .distinct()
                .toList();
    }

    private static String importFor(String error, List<String> packages) {
        Matcher unknown = UNKNOWN_TYPE.matcher(error);
        if (!unknown.find()) {
            return error;
        }
        return packages.stream()
                .map(name -> name + "." + unknown.group(1))
                .filter(type -> ClassLoader.getSystemResource(type.replace('.', '/') + ".class") != null)
                .map(type -> "add: import " + type + ";")
                .findFirst()
                .orElse(error);
    }

    private static List<String> errors(String source, Path folder, boolean compile) throws IOException {
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("string:///Snippet.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }

                    @Override
                    public boolean isNameCompatible(String simpleName, Kind kind) {
                        return !simpleName.endsWith("-info");
                    }
                };
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        List<String> options = List.of("-proc:none", "-d", folder.toString(), "-cp", classPath);
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) COMPILER.getTask(null, FILES, diagnostics, options, null, List.of(file));
        if (compile) {
            task.call();
        } else {
            task.parse();
        }
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
    }
}
