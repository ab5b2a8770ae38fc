package dev.metasyntax.processor.parser.model;

/** The parser of a type. */
public record Parsing(Settings settings, Grammar grammar, ResultRecord result) {}
