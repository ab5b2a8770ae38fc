/** The annotations and API of Metasyntax, and the support that generated code calls. */
module dev.metasyntax {
  exports dev.metasyntax;
  exports dev.metasyntax.scan;
  exports dev.metasyntax.scan.help;
  exports dev.metasyntax.scan.data;
  exports dev.metasyntax.scan.serial;
  exports dev.metasyntax.scan.time;
  exports dev.metasyntax.scan.value;
}
