package dev.metasyntax.processor.parser.model;

/** The attributes of a parser's annotation. The placeholder is empty if there is none. */
public record Settings(
    String placeholder,
    boolean strict,
    boolean partial,
    boolean ignoreCase,
    int maxLength,
    boolean getopt) {}
