package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Echo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * Replaces {@code @file} by the words of the file. Whitespace separates them, quotes at the start
 * of a word or after {@code =} keep it together, and {@code #} starts a comment. A backslash is an
 * ordinary char, so that Windows paths can be written as they are.
 */
final class ArgumentFiles {
  private static final int LIMIT = 1 << 20;
  private static final String OPENERS = "\"'“‘";
  private static final String CLOSERS = "\"'”’";

  private final Invocation call = new Invocation();
  private int left = LIMIT;

  private ArgumentFiles() {}

  static Invocation expand(List<String> args, Inquiry inquiry) throws Mistake {
    ArgumentFiles files = new ArgumentFiles();
    Invocation call = files.call;
    OptionPlaces places = new OptionPlaces(inquiry);
    for (String arg : args) {
      if (arg.length() < 2 || !arg.startsWith("@") || !places.isOneAfter(call.args())) {
        call.add(arg, null);
      } else if (arg.startsWith("@@")) {
        call.add(arg.substring(1), null);
      } else {
        files.read(arg.substring(1));
      }
    }
    return call;
  }

  private void read(String file) throws Mistake {
    String name = Echo.head(file, 0, file.length(), 200);
    int number = 0;
    for (String line : decode(bytes(file, name), name).split("\r\n|[\r\n]", -1)) {
      Message origin = Message.of("cli.line", ++number, name);
      if (line.indexOf('\0') >= 0) {
        throw new Mistake(Message.of("cli.file-not-text")).in(origin);
      }
      split(line, origin);
    }
  }

  private byte[] bytes(String file, String name) throws Mistake {
    String code = "cli.file-unreadable";
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(left + 1);
      left -= bytes.length;
      if (left >= 0) {
        return bytes;
      }
      code = "cli.file-too-large";
    } catch (NoSuchFileException | InvalidPathException e) {
      code = "cli.file-absent";
    } catch (AccessDeniedException e) {
      code = "cli.file-denied";
    } catch (IOException e) {
      code = Files.isDirectory(Path.of(file)) ? "cli.file-folder" : code;
    }
    throw new Mistake(Message.of(code, name));
  }

  /** Reads UTF-8, or the UTF-16 with a byte-order mark that Windows PowerShell writes. */
  private static String decode(byte[] bytes, String name) throws Mistake {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    Charset charset =
        mark == 0xFFFE || mark == 0xFEFF ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (failed) {
      Message origin = Message.of("cli.line", (text + ".").lines().count(), name);
      throw new Mistake(Message.of("cli.file-not-text")).in(origin);
    }
    return text;
  }

  private void split(String line, Message origin) throws Mistake {
    int at = 0;
    while (at < line.length() && line.charAt(at) != '#') {
      if (isSpace(line.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      for (int start = at; at < line.length() && !isSpace(line.charAt(at)); at++) {
        int quote =
            at == start || line.charAt(at - 1) == '=' ? OPENERS.indexOf(line.charAt(at)) : -1;
        if (quote < 0) {
          word.append(line.charAt(at));
          continue;
        }
        int close = line.indexOf(CLOSERS.charAt(quote), at + 1);
        if (close < 0) {
          throw new Mistake(Message.of("fault.unclosed-quote")).in(origin);
        } else if (close + 1 < line.length() && !isSpace(line.charAt(close + 1))) {
          throw new Mistake(Message.of("cli.file-after-quote")).in(origin);
        }
        word.append(line, at + 1, close);
        at = close;
      }
      call.add(word.toString(), origin);
    }
  }

  /** A byte-order mark counts too, since joining files leaves one in the middle. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }
}
