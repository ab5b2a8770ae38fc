package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.scan.value.Nearest;
import java.util.List;

/** Complains about members without a slot, and about slots without a member where one is needed. */
final class MemberChecks {
  private MemberChecks() {}

  /** A user's record is closed: each of its slots needs a component. */
  static void check(SpecSite spec, Span span, SlotNames names, boolean closed) {
    if (!names.allTypesKnown()) {
      return;
    }
    List<Member> unbound = names.unbound();
    for (Member member : unbound) {
      String near =
          names.memberless().stream()
              .filter(name -> !Nearest.hint(member.name(), List.of(name)).isEmpty())
              .map(name -> ", and the slot '" + name + "' has no member; give both one name")
              .findFirst()
              .orElse("");
      String cure =
          member.role() == Member.Role.INHERITED
              ? "; an inherited member is bound by name, so write <" + member.name() + ">"
              : "; add <" + member.name() + "> to the spec, or remove it";
      spec.error(
          span, SlotFault.MEMBER_WITHOUT_SLOT.message(member.name(), near.isEmpty() ? cure : near));
    }
    if (closed && unbound.isEmpty()) {
      for (String name : names.memberless()) {
        spec.error(span, SlotFault.SLOT_WITHOUT_COMPONENT.message(name));
      }
    }
  }
}
