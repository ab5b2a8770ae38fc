package dev.metasyntax.samples.bench.peers;

import dev.metasyntax.TypedAs;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A nested configuration of twenty keys, with the same twelve rules for every validator. */
@Valid
@TypedAs(Settings.RULES)
public record Settings(
    @NotBlank String name,
    boolean debug,
    @Valid Server server,
    @Valid Database database,
    @Valid Cache cache,
    @Size(max = 5) List<String> tags) {
  static final String RULES =
      """
      name:!blank; tags.length:le(5);
      server.host:!blank; server.port:ge(1); server.maxThreads:ge(1);
      server.idleMillis:ge(0); database.url:!blank; database.userName:!blank;
      database.minPool:ge(0); database.maxPool:le(100); cache.maxEntries:ge(1); cache.ttlSeconds:ge(0)
      """;

  @Valid
  public record Server(
      @NotBlank String host,
      @Min(1) int port,
      @Min(1) int maxThreads,
      @Min(0) long idleMillis,
      boolean useTls) {}

  @Valid
  public record Database(
      @NotBlank String url,
      @NotBlank String userName,
      @Min(0) int minPool,
      @Max(100) int maxPool,
      boolean readOnly) {}

  @Valid
  public record Cache(
      boolean enabled, @Min(1) int maxEntries, @Min(0) long ttlSeconds, double loadFactor) {}

  /** The same members, read from text under keys in any spelling. */
  @TypedAs(value = RULES, coerce = true, relaxedKeys = true, strict = true)
  public record FromText(
      String name,
      boolean debug,
      Server server,
      Database database,
      Cache cache,
      List<String> tags) {}
}
