package model;

public record Move(int from, int to) {}
