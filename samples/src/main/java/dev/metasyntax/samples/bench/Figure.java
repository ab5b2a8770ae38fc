package dev.metasyntax.samples.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The median of some samples, and their spread: the middle half lies from low to high. */
record Figure(double low, double median, double high) {
  static Figure of(List<Double> samples) {
    double[] sorted = samples.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return new Figure(quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75));
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
  }

  /** Returns the range of ratios that the two spreads allow, rounded outwards to two digits. */
  String over(Figure base) {
    if (low <= 0 || base.low <= 0) {
      return "too noisy to compare";
    }
    String least = digits(low / base.high, 2, RoundingMode.FLOOR);
    String most = digits(high / base.low, 2, RoundingMode.CEILING);
    return (least.equals(most) ? least : least + " to " + most) + " times";
  }

  String show(String unit) {
    return rounded(median) + " " + unit + " (" + rounded(low) + " to " + rounded(high) + ")";
  }

  private static String rounded(double value) {
    return digits(value, Math.abs(value) < 100 ? 2 : 3, RoundingMode.HALF_UP);
  }

  private static String digits(double value, int count, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
