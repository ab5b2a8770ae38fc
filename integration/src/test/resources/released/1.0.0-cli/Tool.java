package old;

import dev.metasyntax.*;
import java.util.*;

/** Uses what Cli has gained since 1.0.0 on the parsers that 1.0.0 generated. */
class Tool {
  public static void main(String[] args) {
    Parser<?> parser = new Specs_ServeParser().suggesting("tag", request -> List.of("red"));
    Cli<?> serve = Cli.of("tool", parser).environment("T", Map.of("T_PORT", "81", "T_TAG", "a b"));
    System.out.print(run(serve, "serve", "-v", "x"));
    System.out.println(run(serve, "serve").contains("<files>"));
    System.out.println(run(serve, "--help").contains("T_PORT"));
    System.out.println(parser.suggest("serve --tag r").get(0).text());
    Cli<?> admin = Cli.of("tool", new Specs_AdminParser().without("set"));
    System.out.println(run(admin, "help", "ban").contains("Keeps someone out."));
    System.out.println(run(admin, "help").contains("set"));
  }

  private static String run(Cli<?> cli, String... args) {
    StringBuilder out = new StringBuilder();
    cli.parse(args, out, out).value().ifPresent(value -> out.append(value).append('\n'));
    return out.toString();
  }
}
