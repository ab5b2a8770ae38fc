package dev.metasyntax.processor.common.model;

import dev.metasyntax.Cidr;
import dev.metasyntax.PortRange;
import dev.metasyntax.processor.common.model.BuiltInType.Trait;
import dev.metasyntax.scan.Hosts;
import dev.metasyntax.scan.Identifiers;
import dev.metasyntax.scan.IpAddresses;
import dev.metasyntax.scan.Ports;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Locale;

/** The built-in types for identifiers and addresses. */
final class AddressTypes {
  static final TypeDefinition UUID =
      TypeDefinition.of(
              "type.uuid",
              Codec.of(java.util.UUID.class, Identifiers.class, "scanUuid", "toUuid").picked())
          .with(Trait.BYTEWISE);

  static final TypeDefinition URL =
      TypeDefinition.of(
              "type.url",
              Codec.of(
                      URI.class,
                      TextTypes.word("scanUrl"),
                      Call.convert(Identifiers.class, "toUrl"))
                  .picked())
          .with(Trait.FORMLESS, Trait.CONVERGES);

  static final TypeDefinition LOCALE =
      TypeDefinition.of(
          "type.locale",
          Codec.of(Locale.class, Identifiers.class, "scanLocale", "toLocale")
              .writtenBy(Identifiers.class, "writeLocale")
              .picked());

  static final TypeDefinition IP =
      TypeDefinition.of("type.ip", ip(InetAddress.class, "scanIp", "toIp")).with(Trait.BYTEWISE);

  static final TypeDefinition IPV4 =
      TypeDefinition.of("type.ipv4", ip(Inet4Address.class, "scanIpv4", "toIpv4"))
          .with(Trait.BYTEWISE);

  static final TypeDefinition IPV6 =
      TypeDefinition.of("type.ipv6", ip(Inet6Address.class, "scanIpv6", "toIpv6"))
          .with(Trait.BYTEWISE);

  static final TypeDefinition EMAIL = TypeDefinition.of("type.email", host("scanEmail"));

  static final TypeDefinition HOSTNAME =
      TypeDefinition.of("type.hostname", host("scanHostname")).with(Trait.BYTEWISE);

  static final TypeDefinition DOMAIN =
      TypeDefinition.of("type.domain", host("scanDomain")).with(Trait.BYTEWISE);

  static final TypeDefinition MAC_ADDRESS =
      TypeDefinition.of("type.mac-address", host("scanMac")).with(Trait.BYTEWISE);

  static final TypeDefinition PORT =
      TypeDefinition.of("type.port", Codec.of(int.class, Ports.class, "scanPort", "toPort"))
          .with(Trait.BYTEWISE);

  static final TypeDefinition PORT_RANGE =
      TypeDefinition.of(
          "type.port-range",
          Codec.of(PortRange.class, Ports.class, "scanPortRange", "toPortRange").picked());

  static final TypeDefinition CIDR =
      TypeDefinition.of(
              "type.cidr", Codec.of(Cidr.class, IpAddresses.class, "scanCidr", "toCidr").picked())
          .with(Trait.BYTEWISE);

  static final TypeDefinition SOCKET_ADDRESS =
      TypeDefinition.of(
          "type.socket-address",
          Codec.of(InetSocketAddress.class, Ports.class, "scanSocketAddress", "toSocketAddress")
              .writtenBy(Ports.class, "writeSocketAddress")
              .picked());

  private AddressTypes() {}

  private static Codec ip(Class<?> javaClass, String scan, String convert) {
    return Codec.of(javaClass, IpAddresses.class, scan, convert)
        .writtenBy(IpAddresses.class, "write")
        .picked();
  }

  private static Codec host(String scan) {
    return Codec.typed(Call.scan(Hosts.class, scan));
  }
}
