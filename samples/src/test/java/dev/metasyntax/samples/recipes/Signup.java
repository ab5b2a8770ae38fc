package dev.metasyntax.samples.recipes;

import dev.metasyntax.TypedAs;

/** A request body. The second annotation is only for the recipe with a Jakarta constraint. */
@TypedAs("email:email; age:within(18, 130)")
@KeepsRules(SignupValidator.class)
record Signup(String email, int age) {}
