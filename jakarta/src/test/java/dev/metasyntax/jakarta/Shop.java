package dev.metasyntax.jakarta;

import dev.metasyntax.Message;
import dev.metasyntax.TypedAs;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The Spring Boot application that the tests run, and that docs/frameworks.md quotes. */
@SpringBootConfiguration
@EnableAutoConfiguration
@EnableConfigurationProperties(Shop.Mail.class)
@Import({Shop.Orders.class, Shop.Warehouse.class})
class Shop {
  @KeepsRules
  @TypedAs("email:email; lines[].qty:within(1, 99)")
  record Order(String email, List<Line> lines) {}

  record Line(String sku, int qty) {}

  @Validated
  @ConfigurationProperties("mail")
  @KeepsRules
  @TypedAs("host:hostname; ports[]:port")
  record Mail(String host, List<Integer> ports) {}

  /** One of each path that Spring could stumble over. */
  @KeepsRules
  @TypedAs(
      "first-name.length:le(3); grid[][]:gt(0); codes[]:gt(0); sizes[]:gt(0); labels.*:!blank;"
          + " bins.*.qty:gt(0); gift.qty:gt(0); spare[]:gt(0); byId.*:gt(0);"
          + " weight:le(3); scale.grams:le(9)")
  @SuppressWarnings("ArrayRecordComponent")
  record Parcel(
      String firstName,
      List<List<Integer>> grid,
      Set<Integer> codes,
      int[] sizes,
      Map<String, String> labels,
      Map<String, Line> bins,
      @Nullable Line gift,
      Optional<List<Integer>> spare,
      Map<UUID, Integer> byId,
      Scale scale) {
    int weight() {
      return sizes.length;
    }
  }

  @KeepsRules
  @TypedAs("this:atLeastOne(email, phone); lines:unique(sku)")
  record Basket(@Nullable String email, @Nullable String phone, List<Line> lines) {}

  static final class Scale {
    public int grams;
  }

  @RestController
  static class Orders {
    @PostMapping("/orders")
    String place(@Valid @RequestBody Order order) {
      return "placed";
    }

    @PostMapping("/parcels")
    String send(@Valid @RequestBody Parcel parcel) {
      return "sent";
    }

    @PostMapping("/baskets")
    String keep(@Valid @RequestBody Basket basket) {
      return "kept";
    }

    @GetMapping("/mail")
    String probe(@Valid Mail mail) {
      return mail.host();
    }

    record Problem(String field, String code, String message) {}

    @ExceptionHandler
    @ResponseStatus(HttpStatus.BAD_REQUEST)
    List<Problem> refuse(MethodArgumentNotValidException refusal) {
      return refusal.getAllErrors().stream().map(Orders::problem).toList();
    }

    static Problem problem(ObjectError error) {
      String field = error instanceof FieldError at ? at.getField() : "";
      String code = error.getCode();
      if (error.contains(ConstraintViolation.class)) {
        code = Reasons.of(error.unwrap(ConstraintViolation.class)).map(Message::code).orElse(code);
      }
      return new Problem(field, code, error.getDefaultMessage());
    }
  }

  @Validated
  static class Warehouse {
    public int pack(List<@Valid Order> orders) {
      return orders.size();
    }
  }
}
