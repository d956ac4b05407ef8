package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.screen.layout.FittedLayout;
import io.github.logdye.text.internal.Canvas;
import java.util.List;

/** A pattern of the user's own on a fitted console: its line as it is, wrapped under the message. */
final class OwnPatternRows implements FittedField.Arrangement {
    private final Field beforeMessage;
    private final Field fromMessage;

    OwnPatternRows(List<Word> line, FieldCompiler compiler) {
        int message = 0;
        while (message < line.size() && !line.get(message).holdsMessage()) {
            message++;
        }
        message = message == line.size() ? 0 : message;
        beforeMessage = CachedField.whereverPossible(compiler.compile(line.subList(0, message)));
        fromMessage = CachedField.whereverPossible(compiler.compile(line.subList(message, line.size())));
    }

    @Override
    public void write(ILoggingEvent event, FittedLayout layout, int width, EventText text) {
        Canvas canvas = text.canvas();
        int firstRange = canvas.ranges().size();
        beforeMessage.write(event, text);
        int messageStart = canvas.length();
        fromMessage.write(event, text);
        int lineEnd = canvas.length() - CoreConstants.LINE_SEPARATOR.length();
        boolean endsLine = lineEnd >= messageStart && canvas.text().startsWith(CoreConstants.LINE_SEPARATOR, lineEnd);
        canvas.cut(endsLine ? lineEnd : canvas.length(), firstRange);
        layout.wrap(canvas, messageStart, firstRange, width);
        canvas.append(endsLine ? CoreConstants.LINE_SEPARATOR : "");
    }
}
