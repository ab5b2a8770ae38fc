package dev.metasyntax.processor.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

class RuleDiagnosticsTest {
  /** Rules and members; what the caret marks; the message. */
  private static final String ERRORS =
      """
      age:numbr #
      numbr # unknown check 'numbr'; did you mean 'number'?
      v:zzzzz #
      zzzzz # unknown check 'zzzzz'; to write your own, annotate a static method with @CustomCheck
      aeg:gt(1) # int age();
      aeg # this type has no property 'aeg'; did you mean 'age'?
      v.size:gt(1) # int v();
      size # 'v', a int, has no property 'size'
      v[]:gt(1) # String v();
      [] # 'v' is declared String, which has no elements
      v:gt #
      gt # 'gt' takes 1 argument, but has 0
      v:string(1) #
      string(1) # 'string' takes no argument, but has 1
      v:gt('x') #
      'x' # 'gt' takes a number, a date such as '2024-01-15' or a duration such as '1h'
      v:gt('2024-01-15T10:00') # Instant v();
      '2024-01-15T10:00' # 'gt' takes a time with an offset here, such as '2024-01-15T10:00:00Z'
      v:gt('2024-01-15T10:00:00Z') # LocalDateTime v();
      '2024-01-15T10:00:00Z' # 'gt' takes a date without an offset here, since a LocalDateTime has none
      v:divisibleBy('2') #
      '2' # 'divisibleBy' takes a number
      v:matches('(') #
      '(' # the pattern is no valid regex: Unclosed group
      v:oneOf() #
      oneOf() # 'oneOf' takes at least one value
      start:int; end:gt(strat) #
      strat # 'strat' is neither a property beside this one nor a constant of the type; did you mean 'start'?
      v:equal(hello) #
      hello # 'hello' is neither a property beside this one nor a constant of the type; if it is text, quote it
      v:instance(Nope) #
      Nope # cannot see a class 'Nope'; write its qualified name
      v:gt(3) # String v();
      gt(3) # 'gt' cannot hold for 'v', which is declared String; to check its size, write size(min, max) or a rule for v.length
      v:int&email # int v();
      email # 'email' cannot hold for 'v', which is declared int; change the check or the type
      port:int&gt(0)=0 #
      0 # the default of 'port' breaks its own rule: it is expected to be an integer and to be greater than <0>
      v:gt(0)=300 # byte v();
      300 # the default of 'v' does not fit its type, byte
      v[]:int=1 #
      1 # only a key can have a default, and only one
      a-b:int; aB:int #
      aB # the keys 'a-b' and 'aB' would both be the member 'aB'; use one spelling
      v:min(1) #
      min # unknown check 'min'; write ge(n)
      v:!matches('http:.*') # URI v();
      matches('http:.*') # 'matches' cannot hold for 'v', which is declared URI; change the check or the type
      v:!equal('0') # int v();
      equal('0') # 'equal' cannot hold for 'v', which is declared int; change the check or the type
      v:!oneOf('monday', 'fridy') # DayOfWeek v();
      'fridy' # DayOfWeek has no constant 'fridy'; did you mean 'FRIDAY'?
      v:int=1; v:gt(5) #
      v:int=1; v:gt(5) # the default of 'v' breaks another rule: it is expected to be greater than <5>
      v:near('x') # @CustomCheck static boolean near(int v, int to) { return true; }
      'x' # 'near' takes int here
      v:optional&string #
      optional # unknown check 'optional'; write ? after the key, as in age?:integer
      v.*:string # List<String> v();
      * # 'v' is declared List<String>, which is no map; for its elements, write []
      v[]:string # Map<String, String> v();
      [] # 'v' is declared Map<String, String>, which has no elements; for its values, write .*
      v:url('https://') #
      'https://' # 'url' takes schemes such as 'https', without the colon
      v:requiredIf(true) #
      true # 'requiredIf' takes the name of a property beside this one
      v:past # String v();
      past # 'past' cannot hold for 'v', which is declared String; change the check or the type
      v:string ' ' #
      ' ' # a message must have text, and at most 1000 characters
      v:defined='no url' # URI v();
      'no url' # the default of 'v' does not fit its type, URI
      v:url('https')='http://a.example' # URI v();
      'http://a.example' # the default of 'v' breaks its own rule: it is expected to be a URL with a host and the scheme <https>
      v.sekonds:gt(0) # Wait v(); sealed interface Wait {} record Ex(int seconds) implements Wait {}
      sekonds # 'v', a T74.Wait, has no property 'sekonds'; did you mean 'seconds'?
      """;

  private static final String WARNINGS =
      """
      v:gt(10)&lt(5) #
      gt(10)&lt(5) # no value can satisfy this rule for 'v'
      v:gt(1)&lt(2) # int v();
      gt(1)&lt(2) # no value can satisfy this rule for 'v'
      v:even; v:odd #
      odd # no value can satisfy all the rules for 'v'
      v:string&!empty|nil&number #
      string&!empty|nil&number # no value can satisfy this rule for 'v'; note that | binds tighter than &
      v:minimum(1) # int v();
      minimum(1) # this means that the value is at most 1, the reverse of JSON Schema's 'minimum'; write ge(1) for a lower bound, or le(1) for an upper one
      v:maximum(100) #
      maximum(100) # this means that the value is at least 100, the reverse of JSON Schema's 'maximum'; write ge(100) for a lower bound, or le(100) for an upper one
      v:undefined|integer&ge(18) #
      undefined # 'undefined' never passes, since | binds tighter than & and another check refuses a missing value; write v?: before the other checks, or put them in brackets, as in undefined|(a&b)
      v.port:gt(2) # Map<String, String> v();
      gt(2) # 'gt' cannot hold for 'v.port', which is declared String; to check its size, write size(min, max) or a rule for v.port.length
      v.main.prot:gt(2) # Map<String, Db> v(); record Db(int port) {}
      prot # 'v.main', a T16.Db, has no property 'prot'; did you mean 'port'?
      """;

  private static void assertDiagnostics(String cases, Diagnostic.Kind kind) {
    List<String> lines = cases.lines().toList();
    StringBuilder source = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      String[] parts = lines.get(i).split(" #", -1);
      source.append("@TypedAs(\"" + parts[0] + "\")\ninterface T" + i + " {" + parts[1] + "}\n");
      expected.add(kind + " " + (i + 1) + ": " + lines.get(i + 1));
    }
    assertEquals(
        String.join("\n", expected),
        Build.of(source.toString()).compilation().diagnostics().stream()
            .sorted(Comparator.comparing(Diagnostic::getLineNumber))
            .map(d -> d.getKind() + " " + d.getLineNumber() + ": " + show(Build.wording(d)))
            .collect(Collectors.joining("\n")));
  }

  private static String show(String message) {
    String[] lines = message.split("\n", -1);
    return lines[1].substring(lines[2].indexOf('^'), lines[2].lastIndexOf('^') + 1)
        + " # "
        + lines[0];
  }

  @Test
  void errorsMarkTheFaultAndSayHowToMendIt() {
    assertDiagnostics(ERRORS, Diagnostic.Kind.ERROR);
  }

  @Test
  void aRuleThatNothingKeepsIsAWarning() {
    assertDiagnostics(WARNINGS, Diagnostic.Kind.WARNING);
  }

  @Test
  void independentFaultsAreAllReported() {
    assertEquals(3, Build.of("@TypedAs(\"a:numbr; b; c:gt\") interface T {}").errors().size());
  }

  @Test
  void aRuleThatSomeValueKeepsIsNoWarning() {
    Build build =
        Build.of(
            """
            @TypedAs("a:gt(1)&lt(2); b:divisibleBy(7)&odd&gt(100); c:hex&!base64; d:gt('1h')&lt('2h')")
            interface Narrow {}
            @TypedAs("a:oneOf('monday'); b:equal([1]); c:gt('1h')&lt('2h'); d:within('2024-01-15','2024-01-16')")
            record Typed(DayOfWeek a, Integer[] b, Duration c, Date d) {}
            @TypedAs("a:undefined|(integer&ge(18)); b:maximum([1]); c:minimum(1, 2); d:undefined|string&!blank;"
                + "e:!undefined&string; f:nil|string&defined; g?:past; h:!unique; i:!port&integer")
            interface Sound {}
            @TypedAs("a.port:gt(2); b.port:gt(2); a.length:le(2); b.*:defined")
            record Maps(Map<String, Integer> a, Map<String, Object> b) {}
            @SuppressWarnings("metasyntax") @TypedAs("a:minimum(1); b:undefined|integer&ge(1); c.port:gt(2)")
            record Silenced(int a, Integer b, Map<String, String> c) {}
            """);
    assertEquals(List.of(), build.compilation().diagnostics());
  }
}
