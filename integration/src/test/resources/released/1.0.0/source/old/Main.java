package old;

import dev.metasyntax.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

/**
 * Prints values, offsets and paths, but no wording. {@code store FILE} wrote stored.base64 on
 * release 1.0.0, and {@code open FILE} uses what it holds.
 */
public class Main {
  private static final List<String> LINES =
      List.of(
          "'green tea' dollar 2.5",
          "dollar x",
          "serve -vp 81 --tag a --tag=b one 'two 2'",
          "serve --prot 1 a",
          "at all 2026-03-02T09:00:01Z 1h30m 123e4567-e89b-12d3-a456-426614174000 https://example.org/a"
              + " 10.0.0.0/8 80-90 ann@example.org 12345678901234567890 x",
          "roll 2d6 now",
          "ITEM A-1 #ff00 extra-large 1,2",
          "item A-1 #ff small 1,20",
          "!ban ann for 2h too loud",
          "!set a EX 5",
          "!set long KEEP",
          "!bna ann");

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path file = Path.of(args[1]);
    if (args[0].equals("store")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(things());
      }
      Files.write(file, Base64.getMimeEncoder(100, new byte[] {'\n'}).encode(bytes.toByteArray()));
    }
    InputStream stored = Base64.getMimeDecoder().wrap(Files.newInputStream(file));
    ((List<?>) new ObjectInputStream(stored).readObject()).forEach(Main::use);
    for (String line : LINES) {
      All all = new All();
      Result<Object> result = all.tryParse(line);
      use(result);
      all.exec(line).ifPresent(value -> System.out.println(all.format(value)));
    }
    Specs_ServeParser serve = new Specs_ServeParser();
    System.out.println(Cli.of("serve", serve).parseOrExit(new String[] {"serve", "--", "-a b"}));
    System.out.println(serve.suggest("serve --p").stream().map(Suggestion::text).toList());
    System.out.println(new Specs_AdminParser().help().contains("Keeps someone out."));
    use(new Specs_SiteValidator().validate(new Specs.Site("-", List.of(new Specs.Range(2, 1)))));
  }

  private static List<Object> things() {
    List<Object> things = new ArrayList<>();
    things.addAll(List.of(new Specs_PriceParser("euro"), new Specs_AdminParser("/"), new All()));
    things.add(new Specs_SettingsValidator());
    things.add(new Specs_SettingsValidator().from(Map.of("name", "a", "tags", List.of("b"))));
    things.add(new Specs_ServeParser().tryParse(LINES.get(2)));
    things.add(new Specs_LeavesParser().parse(LINES.get(4)));
    things.add(new Specs_ItemParser().parse(LINES.get(6)));
    things.add(new Specs_PriceParser().tryParse(LINES.get(1)));
    try {
      new Specs_ServeParser().parse(LINES.get(3));
    } catch (ParseException e) {
      things.add(e);
    }
    try {
      new Specs_SettingsValidator().from(Map.of("name", " ", "tags", List.of(), "mail", "x"));
    } catch (ValidationException e) {
      things.add(e);
    }
    return things;
  }

  private static void use(Object thing) {
    if (thing instanceof Parser<?> parser) {
      for (String line : List.of("euro 2", "/ban ann", "3d4")) {
        System.out.println(line + ": " + parser.exec(line));
      }
    } else if (thing instanceof Validator<?> validator) {
      System.out.println(validator.from(Map.of("name", "n", "tags", List.of())));
    } else if (thing instanceof Result.Failure<?> failure) {
      use(failure.error());
    } else if (thing instanceof ParseException e) {
      use(e.error());
    } else if (thing instanceof ParseError error) {
      System.out.println("error at " + error.offset() + ", worded: " + error.message().contains(" "));
    } else if (thing instanceof ValidationException e) {
      use(e.violations());
    } else if (thing instanceof List<?> list) {
      System.out.println(list.stream().map(violation -> ((Violation) violation).path()).toList());
    } else {
      System.out.println(thing);
    }
  }
}
