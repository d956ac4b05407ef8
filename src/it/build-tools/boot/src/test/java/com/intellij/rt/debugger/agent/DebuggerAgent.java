package com.intellij.rt.debugger.agent;

/** Stands in for the agent that IntelliJ's Debug adds to Gradle's test JVMs, which Logdye knows by this name. */
public final class DebuggerAgent {}
