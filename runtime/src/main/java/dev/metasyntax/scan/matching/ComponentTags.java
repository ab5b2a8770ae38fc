package dev.metasyntax.scan.matching;

/** Knows under which tags the tokens of a record's components are logged. */
public interface ComponentTags {
  /**
   * Returns the tags of a component's tokens, as first and last plus one, or nothing.
   *
   * @param record the tag that opens the nested record with the component; negative for the result
   */
  int[] tagsOf(int record, String key);
}
