package android.util;

import java.util.regex.Pattern;

/** Common regular expressions. Those for domain names and web addresses are not modelled. */
public class Patterns {
  private static final String HOST_LABEL = "[a-zA-Z0-9][a-zA-Z0-9\\-]";

  public static final Pattern EMAIL_ADDRESS =
      Pattern.compile("[\\w+.%-]{1,256}@" + HOST_LABEL + "{0,64}(\\." + HOST_LABEL + "{0,25})+");
  public static final Pattern PHONE =
      Pattern.compile("(\\+\\d+[-. ]*)?(\\(\\d+\\)[-. ]*)?(\\d[-. \\d]+\\d)");

  private static final String NONZERO_OCTET = "25[0-5]|2[0-4]\\d|[01]\\d\\d|[1-9]\\d|[1-9]";
  private static final String NEXT_OCTET = "\\.(" + NONZERO_OCTET + "|0)";

  public static final Pattern IP_ADDRESS =
      Pattern.compile("((" + NONZERO_OCTET + ")" + NEXT_OCTET.repeat(3) + ")");

  private Patterns() {}
}
