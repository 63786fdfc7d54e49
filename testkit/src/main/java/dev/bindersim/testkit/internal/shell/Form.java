package dev.bindersim.testkit.internal.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to call a command, for {@code help}, completion and error messages.
 *
 * @param usage such as {@code pm clear [--user N] PACKAGE}: keywords in lower case, placeholders in
 *     upper case
 */
public record Form(String usage, String help) {
  /** Every {@code as} line is checked against all of that command's forms. */
  private static final Map<String, List<String>> KEYWORDS_BY_USAGE = new ConcurrentHashMap<>();

  private static final Pattern KEYWORD = Pattern.compile("[a-z][a-z0-9-]*");
  private static final Pattern OPTIONAL = Pattern.compile("\\[[^\\[\\]]*](\\.\\.\\.)?");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--?[A-Za-z][\\w-]*");
  private static final Pattern USAGE_WORD =
      Pattern.compile(
          "(?<option>--?[A-Za-z][\\w-]*)(\\[=\\w+]| (?<value>\\w[\\w|=:-]*))?|\\w[\\w|=:-]*");

  /** The words that must be typed, up to the first option: keywords and placeholders. */
  private List<String> requiredWords() {
    String required = OPTIONAL.matcher(OPTIONAL.matcher(usage).replaceAll("")).replaceAll("");
    List<String> words = new ArrayList<>();
    for (String word : required.strip().split(" +")) {
      if (word.startsWith("-")) {
        break;
      }
      words.add(word);
    }
    return words;
  }

  /** The keywords that must be typed, the command's name first. */
  public List<String> keywords() {
    return KEYWORDS_BY_USAGE.computeIfAbsent(
        usage, unused -> requiredWords().stream().filter(Form::isKeyword).toList());
  }

  /** The options that the usage mentions. */
  public List<String> options() {
    return OPTION.matcher(usage).results().map(match -> match.group()).toList();
  }

  /**
   * The word of the usage that comes after the {@code typed} ones: a keyword, alternatives or a
   * placeholder. It is an empty string if only options may follow, and absent if what was typed
   * belongs to another form.
   */
  public Optional<String> nextAfter(List<String> typed) {
    List<String> operands = new ArrayList<>();
    Map<String, String> optionValues = new HashMap<>();
    for (Matcher word = USAGE_WORD.matcher(usage); word.find(); ) {
      if (word.group("option") == null) {
        operands.add(word.group());
      } else if (word.group("value") != null) {
        optionValues.put(word.group("option"), word.group("value"));
      }
    }
    int next = 0;
    String awaited = null;
    for (String word : typed) {
      if (awaited != null || word.startsWith("-")) {
        awaited = awaited == null ? optionValues.get(word) : null;
      } else if (next < operands.size()) {
        String operand = operands.get(next);
        if (isKeyword(operand) && !operand.equals(word)) {
          return Optional.empty();
        }
        next += usage.contains(operand + "...") || usage.contains(operand + "]...") ? 0 : 1;
      }
    }
    if (awaited != null) {
      return Optional.of(awaited);
    }
    return Optional.of(next < operands.size() ? operands.get(next) : "");
  }

  private static boolean isKeyword(String word) {
    return KEYWORD.matcher(word).matches();
  }
}
