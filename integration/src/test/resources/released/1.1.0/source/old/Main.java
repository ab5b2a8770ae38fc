package old;

import dev.metasyntax.*;
import java.io.*;
import java.nio.file.*;
import java.time.LocalDate;
import java.util.*;

/**
 * Prints values, offsets, paths and codes, but no wording. {@code store FILE} wrote stored.base64 on
 * release 1.1.0, and {@code open FILE} uses what it holds.
 */
public class Main {
  private static final Map<String, Object> SHOP =
      Map.of(
          "host", "shop.example",
          "idle-time", "30s",
          "LEVEL", "very-high",
          "DB_HOST", "db",
          "db.pool-size", " 4 ",
          "labels.My_Key", "x",
          "tags", "a, b",
          "payment", Map.of("type", "bank-transfer", "iban", "DE02"));

  private record Players(List<String> names) implements Suggester, Serializable {
    @Override
    public Iterable<?> values(Request request) {
      return names;
    }
  }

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
    structure();
    types();
    options();
    data();
  }

  private static List<Object> things() {
    List<Object> things = new ArrayList<>();
    Players players = new Players(List.of("Alex", "Sir Robin"));
    things.addAll(List.of(new Specs_GameParser("/"), new Specs_VcsParser(), new All()));
    things.add(new Specs_GameParser().without("ban"));
    things.add(new Specs_GameParser().suggesting("player", players));
    things.add(new All().only("give", "keep").suggesting("give player", players));
    things.add(new Specs_ShopValidator());
    things.add(new Specs_PutParser().tryParse("put a b 1 c 2 7,1"));
    things.add(new Specs_KeepParser().parse("keep a EX 5 in x/y"));
    things.add(new Specs_FindParser().parse("find not a in b limit 2"));
    things.add(new Specs_DrawParser().parse("draw dot 1,2 box 3x4"));
    things.add(new Specs_VcsParser().parse("-C repo commit -C HEAD"));
    things.add(new Specs_PutParser().tryParse("put a b 100"));
    things.add(new Specs_VcsParser().tryParse("comit"));
    things.add(new Specs_ServeParser().tryParse("serve a --port x"));
    things.add(new Specs_PaymentValidator().tryFrom(Map.of("type", "card", "digits", "1234")));
    things.add(new Specs_ShopValidator().tryFrom(List.of(SHOP, Map.of("PORT", "x"))));
    things.add(Message.of("own.code", 7, List.of("a", Message.ofText("b"))).about("n"));
    things.add(new Suggestion("text", "description"));
    try {
      new Specs_FindParser().parse("find ALL IN docs ALL");
    } catch (ParseException e) {
      things.add(e);
    }
    try {
      new Specs_ShopValidator().from(List.of(SHOP, Map.of("DB__POOL_SIZE", "10")));
    } catch (ValidationException e) {
      things.add(e);
    }
    return things;
  }

  private static void structure() {
    read(new Specs_PutParser(), "put stock tea 4 'oat milk' 2 7,1", "put a b 1 c 0", "put a b");
    read(new Specs_KeepParser(), "keep a FOREVER", "keep a EX 5 in 'b c'", "keep a PX 5");
    read(new Specs_FindParser(), "find NOT a all IN docs NOT b", "find ALL IN a ALL", "find ALL");
    read(new Specs_EvalParser(), "eval 1 2 3 2 a b with x=1,y=2", "eval 1 2 3 0 with x=1", "eval 1 2 x");
    read(new Specs_EnvParser(), "env -Dfiles=64 user= greeting='good day'", "env a=1 a=2");
    read(new Specs_DrawParser(), "draw dot 1,2 box 4x3", "draw dot -1,2", "draw line");
    read(new All(), "keep a FOREVER", "-v commit", "!g ann 2", "!gvie ann 2");
    suggest(new Specs_FindParser(), "find ALL IN docs ");
    suggest(new Specs_DrawParser(), "draw dot 1,2 ");
    System.out.println(new Specs_PutParser().usage());
  }

  private static void types() {
    String log = "10.0.0.1 - [02/Mar/2026:09:00:01 +0100] [Worker[3]] \"GET /\" 200 1.5KiB all well";
    read(new Specs_LogParser(), log, log.replace("Mar", "Mrz"), log.replace("200", "20"));
    read(
        new Specs_TimesParser(),
        "Mar  2 09:00:01 / Mon, 2 March 26 9:00 PM CET / 2026-061 09:00:01.25 Europe/Paris / 20260302"
            + " / 2026-03-02 09:00 / 1700000000.25 / 1700000000250 / 90 / 1h30m / 09:00:01.250");
    read(new Specs_RowParser(), "202603ann   0x1f", "202603ann   ffffffff", "202603an");
    read(new Specs_CellsParser(), "a\tb c\td", "a\t\td");
    read(new Specs_OpenParser(), "open a.txt 09:00:01.5 /a+/i de-CH [::1]:80 1.10 2.5", "open a 25:00");
    read(new Specs_PingParser(), "please ping a.example 3 times now", "pong");
    read(
        new Specs_LeavesParser(),
        "2026-03-02 2026-03-02T09:00 2026-03-02T09:00+01:00 2026-03-02T09:00+01:00[Europe/Paris]"
            + " 2026-061 09:00 PM Z 1 2 c a/../b a.example 00:11:22:33:44:55 1.2.3.4 ::1 80 ff 1.5");
    read(new Specs_NoteParser(), "NOTE AB;x y; a,'b c' one two,three until the end BY me", "note A;; a b until c");
    read(new Specs_SumParser(), "ann  rome left 1+2-3", "ann  rome up 1");
    String lines = log + "\n  and more\n" + log + "\n";
    Lines.entries(new Specs_LogParser(), new StringReader(lines), line -> !line.startsWith(" "))
        .forEach(line -> System.out.println(line.number() + " " + line.result().getClass().getSimpleName()));
  }

  private static void options() {
    Specs_ServeParser serve = new Specs_ServeParser();
    read(
        serve,
        "serve -vv site --no-cache --color -Xmx2g --size 3 4 --user a --pass b --json",
        "serve site --color=never -p80",
        "serve site --json --yaml",
        "serve site --user a",
        "serve site --prot 1");
    read(new Specs_SedParser(), "sed -e x --out a --out b -- -f", "sed x", "sed");
    use(new Specs_RunParser().tryParse(new String[] {"run", "-t", "debian", "grep", "-t", "--", "a b"}));
    read(new Specs_RunParser(), "run debian ls -l 'a b'");
    read(new Specs_VcsParser(), "-C a commit -C b -v", "remote add o https://a.example", "gc", "remote");
    read(new Specs_PkgParser(), "pkg add --force --at 1,a --at 2,b --ids 1,2 x y", "pkg remove --force x");
    suggest(serve, "serve site --c");
    System.out.println(serve.complete(new String[] {"serve", ""}).files());
    Cli<?> cli =
        Cli.of("tool", serve)
            .environment("T", Map.of("T_PORT", "81"))
            .defaults("the file", Map.of("cache", true));
    System.out.println(run(cli, "serve", "my site"));
    System.out.println(run(cli, "--help").contains("T_PORT"));
    Cli<?> vcs = Cli.of("vcs", new Specs_VcsParser()).width(60);
    System.out.println(run(vcs, "help", "commit").contains("the commit whose message to take"));
    System.out.println(run(vcs, "--help").contains("Records a change."));
    System.out.println(run(vcs, "--help").contains("gc"));
    System.out.println(run(vcs, "remote", "add", "o").contains("<url>"));
  }

  private static void data() {
    Specs_ShopValidator shop = new Specs_ShopValidator();
    use(shop.verdict(shop.from(SHOP)));
    use(shop.tryFrom(List.of(SHOP, Map.of("hots", "a"))));
    use(shop.tryFrom(List.of(SHOP, Map.of("tags", List.of("a", "a", "B")))));
    use(shop.tryFrom(List.of(SHOP, Map.of("labels.b", " "))));
    use(new Specs_PaymentValidator().tryFrom(Map.of("type", "cash")));
    use(new Specs_PaymentValidator().verdict(new Specs.Payment.Card("12")));
    Map<String, Object> profile =
        new HashMap<>(
            Map.of(
                "born", LocalDate.of(1990, 1, 1),
                "home", "https://a.example",
                "net", "10.0.0.0/8",
                "site", "a.example",
                "tongue", "de-CH",
                "step", 10,
                "gift", false,
                "deps", Map.of("left", "1")));
    use(new Specs_ProfileValidator().tryFrom(profile));
    profile.putAll(Map.of("home", "ftp://a", "step", 7, "gift", true, "size", "l"));
    use(new Specs_ProfileValidator().verdict(profile));
    Map<String, Object> numbers =
        new HashMap<>(Map.of("a", 1, "b", 2, "c", java.math.BigInteger.TEN, "d", 0.5, "e", 5, "f", 6));
    numbers.putAll(Map.of("g", true, "h", "h", "ip", "::1", "key", "abcd", "job", Map.of("kind", "retry")));
    numbers.put("id", "123e4567-e89b-12d3-a456-426614174000");
    use(new Specs_NumbersValidator().tryFrom(numbers));
    use(new Specs_NumbersValidator().tryFrom(List.of(numbers, Map.of("a", 2, "e", 500))));
    Specs.Tree tree = new Specs.Tree("a", List.of(new Specs.Tree(" ", List.of())));
    Specs.Book book = new Specs.Book(new Specs.Page<>(List.of(tree)), new int[] {1, 0});
    use(new Specs_BookValidator().verdict(book));
    use(new Specs_TreeValidator().tryFrom(Map.of("name", "a", "children", List.of())));
  }

  private static <T> void read(Parser<T> parser, String... lines) {
    for (String line : lines) {
      System.out.println("> " + line + " " + parser.test(line));
      use(parser.tryParse(line));
      parser.exec(line).ifPresent(value -> System.out.println(parser.format(value)));
    }
  }

  private static void suggest(Parser<?> parser, String text) {
    System.out.println(parser.suggest(text).stream().map(Suggestion::text).toList());
  }

  private static String run(Cli<?> cli, String... args) {
    StringBuilder out = new StringBuilder();
    cli.parse(args, out, out).value().ifPresent(out::append);
    return out.toString();
  }

  private static void use(Object thing) {
    if (thing instanceof Parser<?> parser) {
      for (String line : List.of("/ban ann", "!ban ann", "!give ann 1", "gc", "keep a FOREVER")) {
        parser.exec(line).ifPresent(value -> System.out.println(line + ": " + value));
      }
      suggest(parser, "!give s");
    } else if (thing instanceof Validator<?> validator) {
      System.out.println(validator.from(SHOP));
    } else if (thing instanceof Result.Failure<?> failure) {
      use(failure.error());
    } else if (thing instanceof ParseException e) {
      use(e.error());
    } else if (thing instanceof ParseError error) {
      System.out.println(error.offset() + " " + code(error.reason()) + " " + error.correction());
    } else if (thing instanceof ValidationException e) {
      e.violations().forEach(v -> System.out.println(v.path() + " " + code(e.reasonOf(v))));
    } else if (thing instanceof Verdict<?> verdict) {
      verdict.value().ifPresent(System.out::println);
      verdict.violations().forEach(v -> System.out.println(v.path() + " " + code(verdict.reasonOf(v))));
    } else if (thing instanceof Message message) {
      System.out.println(message.code() + " " + message.arguments());
    } else {
      System.out.println(thing);
    }
  }

  /** A message whose code has lost its English shows that code in its text. */
  private static String code(Message message) {
    return message.code() + (message.text().contains(message.code()) ? " unworded" : "");
  }
}
