package dev.metasyntax.samples.recipes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.metasyntax.TypedAs;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Runs the recipes of docs/frameworks.md with the real frameworks. */
class RecipesTest {
  @RestController
  static class SignupController {
    @InitBinder("signup")
    void rules(WebDataBinder binder) {
      binder.setValidator(new SpringRules<>(Signup.class, new SignupValidator()));
    }

    @PostMapping("/signup")
    String signup(@Valid @RequestBody Signup signup) {
      return "welcome";
    }

    @PostMapping("/api/signup")
    ResponseEntity<?> signup(@RequestBody Map<String, Object> body) {
      Verdict<Signup> verdict = new SignupValidator().tryFrom(body);
      return verdict.isValid()
          ? ResponseEntity.ok("welcome")
          : ResponseEntity.badRequest().body(ApiError.of(verdict));
    }
  }

  @TypedAs(
      "id:integer&gt(0); at:date; note?:string; lines[].sku:string; lines:array; tags.*:string")
  interface Order {}

  @TypedAs("labels.*:matches('a{2}$')")
  @KeepsRules(RecipesTest_LabelledValidator.class)
  record Labelled(Map<String, String> labels) {}

  private static final RecipesTest_OrderRecord ORDER =
      new RecipesTest_OrderValidator()
          .from(
              Map.of(
                  "id",
                  1,
                  "at",
                  Instant.EPOCH,
                  "lines",
                  List.of(Map.of("sku", "a")),
                  "tags",
                  Map.of("k", "v")));

  private static MvcResult send(String path, String json) throws Exception {
    return MockMvcBuilders.standaloneSetup(new SignupController())
        .build()
        .perform(
            post(path).contentType(MediaType.APPLICATION_JSON).content(json.replace('\'', '"')))
        .andReturn();
  }

  @Test
  void springsValidRunsTheRules() throws Exception {
    assertEquals(
        200, send("/signup", "{'email': 'a@b.example', 'age': 18}").getResponse().getStatus());
    MvcResult refused = send("/signup", "{'email': 'a', 'age': 7}");
    assertEquals(400, refused.getResponse().getStatus());
    assertEquals(
        List.of("email rule.email", "age rule.within"),
        assertInstanceOf(MethodArgumentNotValidException.class, refused.getResolvedException())
            .getFieldErrors()
            .stream()
            .map(error -> error.getField() + " " + error.getCode())
            .toList());
  }

  @Test
  void anApiErrorHasCodesAndArguments() throws Exception {
    MvcResult refused = send("/api/signup", "{'email': 'a@b.example', 'age': 7}");
    assertEquals(400, refused.getResponse().getStatus());
    assertEquals(
        "[{'path':'age','code':'rule.within','arguments':['18','130'],'message':'Expected <age> to be between <18> and <130>'}]",
        refused.getResponse().getContentAsString().replace('"', '\''));
  }

  @Test
  void aJakartaConstraintRunsTheRulesAndKeepsTextAsText() {
    try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
      var validator = factory.getValidator();
      assertEquals(0, validator.validate(new Signup("a@b.example", 18)).size());
      assertEquals(
          "age",
          validator
              .validate(new Signup("a@b.example", 7))
              .iterator()
              .next()
              .getPropertyPath()
              .toString());
      assertEquals(
          "Expected <labels.${1+1}> to match <a{2}$>",
          validator.validate(new Labelled(Map.of("${1+1}", ""))).iterator().next().getMessage());
    }
  }

  @Test
  void aGeneratedRecordGoesThroughJackson2() throws IOException {
    ObjectMapper mapper =
        new ObjectMapper().registerModules(new Jdk8Module(), new JavaTimeModule());
    String json = mapper.writeValueAsString(ORDER);
    assertEquals(ORDER, mapper.readValue(json, RecipesTest_OrderRecord.class));
    assertInstanceOf(
        ValidationException.class,
        assertThrows(
                IOException.class,
                () ->
                    mapper.readValue(
                        json.replace("\"id\":1", "\"id\":0"), RecipesTest_OrderRecord.class))
            .getCause());
  }

  @Test
  void aGeneratedRecordGoesThroughJackson3() {
    JsonMapper mapper = new JsonMapper();
    String json = mapper.writeValueAsString(ORDER);
    assertEquals(ORDER, mapper.readValue(json, RecipesTest_OrderRecord.class));
    assertInstanceOf(
        ValidationException.class,
        assertThrows(
                RuntimeException.class,
                () ->
                    mapper.readValue(
                        json.replace("\"id\":1", "\"id\":0"), RecipesTest_OrderRecord.class))
            .getCause());
  }

  @Test
  void theManualShowsThisCode() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String name : List.of("Signup", "SpringRules", "KeepsRules", "ApiError", "RecipesTest")) {
      sources.append(
          Files.readString(
              Path.of("src/test/java/dev/metasyntax/samples/recipes", name + ".java")));
    }
    String code =
        sources.toString().replace("@KeepsRules(SignupValidator.class)", "").replaceAll("\\s", "");
    String[] blocks = Files.readString(Path.of("../docs/frameworks.md")).split("```java\n", -1);
    assertTrue(blocks.length > 4);
    for (int i = 1; i < blocks.length; i++) {
      String block = blocks[i].substring(0, blocks[i].indexOf("```"));
      assertTrue(code.contains(block.replaceAll("\\s", "")), block);
    }
  }
}
