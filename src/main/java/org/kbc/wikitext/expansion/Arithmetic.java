package org.kbc.wikitext.expansion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.parser.Lexicon;

/** The expressions of {@code #expr}: arithmetic, rounding, comparison and logic, without trigonometry. */
final class Arithmetic {
  private record Operator(int precedence, DoubleBinaryOperator function) { }

  /** It bounds the depth of brackets too. */
  private static final int MAX_TOKENS = 200;
  private static final int PREFIX_PRECEDENCE = 8;
  private static final MathContext SHOWN_DIGITS = new MathContext(14);
  private static final Pattern TOKEN = Pattern.compile("\\d++\\.?\\d*+|\\.\\d++|[a-z]++|<>|[<>!]=|\\S");
  private static final Map<String, Operator> OPERATORS = new Lexicon<Operator>()
      .add(new Operator(9, (a, b) -> a * Math.pow(10, b)), "e")
      .add(new Operator(7, Math::pow), "^")
      .add(new Operator(6, (a, b) -> a * b), "*")
      .add(new Operator(6, (a, b) -> a / b), "/, div")
      .add(new Operator(6, (a, b) -> truncated(a) % truncated(b)), "mod")
      .add(new Operator(5, Double::sum), "+")
      .add(new Operator(5, (a, b) -> a - b), "-")
      .add(new Operator(4, Arithmetic::rounded), "round")
      .add(new Operator(3, (a, b) -> truth(a == b)), "=")
      .add(new Operator(3, (a, b) -> truth(a != b)), "!=, <>")
      .add(new Operator(3, (a, b) -> truth(a < b)), "<")
      .add(new Operator(3, (a, b) -> truth(a > b)), ">")
      .add(new Operator(3, (a, b) -> truth(a <= b)), "<=")
      .add(new Operator(3, (a, b) -> truth(a >= b)), ">=")
      .add(new Operator(2, (a, b) -> truth(a != 0 && b != 0)), "and")
      .add(new Operator(1, (a, b) -> truth(a != 0 || b != 0)), "or")
      .toMap();

  private final Deque<String> tokens;
  private boolean malformed;

  private Arithmetic(List<String> tokens) {
    this.tokens = new ArrayDeque<>(tokens);
  }

  /** Empty where the expression is malformed or has no finite value. */
  static Optional<Double> evaluate(String expression) {
    List<String> tokens = TOKEN.matcher(expression.toLowerCase(Locale.ROOT).replace('−', '-')).results()
        .limit(MAX_TOKENS).map(MatchResult::group).toList();
    Arithmetic reader = new Arithmetic(tokens);
    double value = reader.above(0);
    boolean whole = tokens.size() < MAX_TOKENS && reader.tokens.isEmpty() && !reader.malformed;
    return whole && Double.isFinite(value) ? Optional.of(value) : Optional.empty();
  }

  static String format(double value) {
    return new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Reads on while the operators bind more tightly than the given precedence. */
  private double above(int precedence) {
    double value = operand();
    for (Operator next = ahead(); next != null && next.precedence() > precedence; next = ahead()) {
      take();
      value = next.function().applyAsDouble(value, above(next.precedence()));
    }
    return value;
  }

  private double operand() {
    String token = take();
    return switch (token) {
      case "(" -> {
        double inside = above(0);
        malformed |= !take().equals(")");
        yield inside;
      }
      case "-" -> -above(PREFIX_PRECEDENCE);
      case "+" -> above(PREFIX_PRECEDENCE);
      case "not" -> truth(above(PREFIX_PRECEDENCE) == 0);
      case "abs" -> Math.abs(above(PREFIX_PRECEDENCE));
      case "floor" -> Math.floor(above(PREFIX_PRECEDENCE));
      case "ceil" -> Math.ceil(above(PREFIX_PRECEDENCE));
      case "trunc" -> truncated(above(PREFIX_PRECEDENCE));
      case "sqrt" -> Math.sqrt(above(PREFIX_PRECEDENCE));
      case "ln" -> Math.log(above(PREFIX_PRECEDENCE));
      case "exp" -> Math.exp(above(PREFIX_PRECEDENCE));
      case "pi" -> Math.PI;
      default -> {
        malformed |= token.chars().noneMatch(c -> c >= '0' && c <= '9');
        yield malformed ? 0 : Double.parseDouble(token);
      }
    };
  }

  private @Nullable Operator ahead() {
    return tokens.isEmpty() ? null : OPERATORS.get(tokens.element());
  }

  private String take() {
    return tokens.isEmpty() ? "" : tokens.remove();
  }

  private static double rounded(double value, double places) {
    double scale = Math.pow(10, truncated(places));
    return Math.signum(value) * Math.floor(Math.abs(value) * scale + 0.5) / scale;
  }

  private static double truncated(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
