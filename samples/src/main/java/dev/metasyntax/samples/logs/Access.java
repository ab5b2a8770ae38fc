package dev.metasyntax.samples.logs;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.time.OffsetDateTime;
import java.util.OptionalLong;

/**
 * A line of an access log in Apache's combined format, which is also the default of nginx. The
 * benchmarks read this spec too.
 */
@Metasyntax(
    "<client:ip|hostname> <identity:any> <user:rest> '['<time:date('dd/MMM/yyyy:HH:mm:ss Z')>']'"
        + " <request:string> <status:digits> <bytes:null('-')|digits> <referer:string>"
        + " <agent:string>")
@TypedAs("status:within(100, 599)")
public interface Access {
  String client();

  String identity();

  String user();

  OffsetDateTime time();

  /** Whatever the client sent first, which need not be a request. */
  String request();

  int status();

  OptionalLong bytes();

  String referer();

  String agent();
}
