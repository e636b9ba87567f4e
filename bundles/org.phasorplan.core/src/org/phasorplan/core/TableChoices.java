package org.phasorplan.core;

/**
 * What a user says about tables, in the words of the options {@code --columns} and {@code
 * --sheets}.
 *
 * @param columns such as {@code from=Anfang,to=Ende}, or the empty string
 * @param sheets such as {@code branches=Lines,skip=Old}, or the empty string
 * @since 0.2
 */
public record TableChoices(String columns, String sheets) {
  public static final TableChoices NONE = new TableChoices("", "");
}
