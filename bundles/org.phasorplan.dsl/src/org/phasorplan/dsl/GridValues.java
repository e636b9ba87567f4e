package org.phasorplan.dsl;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.Strings;
import org.phasorplan.core.DeviationLimit;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;

/** Turns the text of labels, paths and numbers into values. */
public class GridValues extends AbstractDeclarativeValueConverterService {

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return converter(GridValues::unquote, GridWords::quoted);
  }

  @ValueConverter(rule = "Label")
  public IValueConverter<String> label() {
    return converter(text -> text.startsWith("\"") ? unquote(text) : text, GridWords::label);
  }

  @ValueConverter(rule = "FirstLabel")
  public IValueConverter<String> firstLabel() {
    return label();
  }

  /**
   * @since 0.2
   */
  @ValueConverter(rule = "PlainLabel")
  public IValueConverter<String> plainLabel() {
    return label();
  }

  /**
   * @since 0.2
   */
  @ValueConverter(rule = "Magnitude")
  public IValueConverter<Double> magnitude() {
    return number();
  }

  @ValueConverter(rule = "AnalysisId")
  public IValueConverter<String> analysisId() {
    return label();
  }

  @ValueConverter(rule = "SolverId")
  public IValueConverter<String> solverId() {
    return label();
  }

  @ValueConverter(rule = "Value")
  public IValueConverter<String> value() {
    return converter(
        text -> text.matches("\".*\"") ? unquote(text) : text.replaceAll("\\s", ""),
        GridWords::label);
  }

  /** A backslash separates folders here, as people on Windows write it, and escapes nothing. */
  @ValueConverter(rule = "FilePath")
  public IValueConverter<String> filePath() {
    return converter(
        text -> text.substring(1, Math.max(1, text.length() - 1)).replaceAll("\\\\+", "/"),
        path -> '"' + path + '"');
  }

  @ValueConverter(rule = "Number")
  public IValueConverter<Double> number() {
    return converter(GridValues::finite, number -> Phrases.number(number.doubleValue()));
  }

  @ValueConverter(rule = "Decimal")
  public IValueConverter<BigDecimal> decimal() {
    return converter(BigDecimal::new, BigDecimal::toPlainString);
  }

  /**
   * @since 0.2
   */
  @ValueConverter(rule = "Angle")
  public IValueConverter<BigDecimal> angle() {
    return converter(
        text -> {
          try {
            return DeviationLimit.radians(text);
          } catch (InputException e) {
            throw new NumberFormatException(e.getMessage());
          }
        },
        BigDecimal::toPlainString);
  }

  @ValueConverter(rule = "Count")
  public IValueConverter<Integer> count() {
    return converter(Integer::valueOf, String::valueOf);
  }

  @ValueConverter(rule = "Seed")
  public IValueConverter<Long> seed() {
    return converter(Long::valueOf, String::valueOf);
  }

  private static Double finite(String text) {
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException("the number " + text + " is too large");
    }
    return value;
  }

  private static String unquote(String text) {
    try {
      return Strings.convertFromJavaString(text.substring(1, Math.max(1, text.length() - 1)), true);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("a backslash in a string must be doubled", e);
    }
  }

  private static <T> IValueConverter<T> converter(
      Function<String, T> read, Function<T, String> write) {
    return new IValueConverter<T>() {
      @Override
      public T toValue(String text, INode node) {
        try {
          return read.apply(Objects.toString(text, ""));
        } catch (NumberFormatException e) {
          throw new ValueConverterException(
              "'" + Objects.toString(text, "") + "' is not a valid number here", node, null);
        } catch (IllegalArgumentException e) {
          throw new ValueConverterException(e.getMessage(), node, null);
        }
      }

      @Override
      public String toString(T value) {
        return write.apply(value);
      }
    };
  }
}
