package dev.metasyntax.samples.bench;

/** A recursive descent for formulas. */
final class CalcByHand extends Descent {
  private CalcByHand(String s) {
    super(s);
  }

  static Calc parse(String s) {
    CalcByHand in = new CalcByHand(s);
    return in.finish(in.sum());
  }

  private Calc sum() {
    Calc left = product();
    for (char c = peek(); c == '+' || c == '-'; c = peek()) {
      at++;
      left = new Calc.Sum(left, c == '+' ? "+" : "-", product());
    }
    return left;
  }

  private Calc product() {
    Calc left = factor();
    for (char c = peek(); c == '*' || c == '/'; c = peek()) {
      at++;
      left = new Calc.Product(left, c == '*' ? "*" : "/", factor());
    }
    return left;
  }

  private Calc factor() {
    if (take('-')) {
      return new Calc.Minus(factor());
    }
    Calc base = operand();
    return take('^') ? new Calc.Power(base, factor()) : base;
  }

  private Calc operand() {
    if (take('(')) {
      Calc inner = sum();
      expect(')');
      return inner;
    }
    int start = at;
    while (Character.isLetter(here())) {
      at++;
    }
    if (at == start) {
      digits();
      return new Calc.Num(Long.parseLong(s, start, at, 10));
    }
    String name = s.substring(start, at);
    return take('(') ? new Calc.Call(name, list(this::sum, ')')) : new Calc.Name(name);
  }
}
