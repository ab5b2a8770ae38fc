package dev.metasyntax.samples.bot;

import dev.metasyntax.CustomCheck;
import dev.metasyntax.CustomType;
import java.util.Map;
import java.util.Set;

/**
 * Who has typed a message, and what the bot knows at that moment.
 *
 * @param roles the roles of each member who is online
 */
record Sender(String name, Map<String, Set<String>> roles) {
  @CustomType(name = "member", base = "text")
  static String member(String typed, Sender sender) {
    String name = typed.equals("me") ? sender.name : typed;
    if (!sender.roles.containsKey(name)) {
      throw new IllegalArgumentException("no member '" + name + "' is online");
    }
    return name;
  }

  @CustomCheck
  static boolean someoneElse(String member, Sender sender) {
    return !member.equals(sender.name);
  }

  Set<String> rolesOf(String member) {
    return roles.getOrDefault(member, Set.of());
  }
}
