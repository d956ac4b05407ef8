package io.github.logdye.judge;

import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;

/** What the library wrote at a depth, and the text and ranges that it stands for. */
record Sample(String output, StyledText model, ColorDepth depth) {}
