package dev.metasyntax.scan;

/** Tells the processor whether this runtime has all that its generated code calls. */
final class Version {
  /** Read by name, from the class file and by reflection. Release 1.0.0 has no such class. */
  static final String NUMBER = "1.2.0";

  private Version() {}
}
