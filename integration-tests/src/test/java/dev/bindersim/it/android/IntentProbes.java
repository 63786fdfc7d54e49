package dev.bindersim.it.android;

import android.content.ClipData;
import android.content.ClipDescription;
import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.net.Uri;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Experiments on intents and intent filters. */
final class IntentProbes {
  private IntentProbes() {}

  abstract static class OnIntents extends Probe {
    Uri anyUri() {
      return Uri.parse(
          pick(
              "content://h/a",
              "content://h/a",
              "http://h/a/b?q#f",
              "http://H:80/b",
              "http://x.h",
              "file:///a",
              "tel:1",
              "/a",
              "*://*/*",
              "http://*/a",
              "*:*",
              "http:",
              "content://10@h/"));
    }

    String anyType() {
      return pick("a/b", "a/c", "d/b", "a/*", "*/*", "*/b", "a", "*", "A/b", "/b");
    }

    Intent anyIntent(int depth) {
      Intent intent =
          new Intent(
              pick(
                  null,
                  "A",
                  "a b",
                  Intent.ACTION_VIEW,
                  Intent.ACTION_MAIN,
                  Intent.ACTION_SEND,
                  Intent.ACTION_SEND_MULTIPLE));
      intent
          .setDataAndType(oneIn(2) ? anyUri() : null, oneIn(3) ? anyType() : null)
          .setIdentifier(pick(null, null, "i/;"));
      intent
          .setFlags(pick(0, 0, 1, 0xc3, 0x10000000))
          .setComponent(
              pick(null, null, new ComponentName("p", "p.C"), new ComponentName("q", "x.C")));
      upTo(2, () -> intent.addCategory(pick("c", "d", "Aa", "BB")));
      upTo(2, () -> addExtra(intent));
      if (depth > 0 && oneIn(5)) {
        intent.setSelector(anyIntent(0));
      } else {
        intent.setPackage(pick(null, null, "p"));
      }
      if (depth > 0 && oneIn(4)) {
        intent.setClipData(anyClip());
      }
      if (oneIn(6)) {
        intent.prepareToLeaveUser(10);
      }
      return intent;
    }

    private void addExtra(Intent intent) {
      String key = pick("k", "l=", "m");
      switch (below(11)) {
        case 0 -> intent.putExtra(key, pick("", "v;", null));
        case 1 -> intent.putExtra(key, below(3));
        case 2 -> intent.putExtra(key, true);
        case 3 -> intent.putExtra(key, ';');
        case 4 -> intent.putExtra(key, 1.5f);
        case 5 -> intent.putExtra(key, new long[] {1});
        case 6 -> intent.putExtra(Intent.EXTRA_STREAM, anyUri());
        case 7 -> intent.putExtra(pick(Intent.EXTRA_TEXT, Intent.EXTRA_HTML_TEXT), "text");
        case 8 ->
            intent.putStringArrayListExtra(
                pick(Intent.EXTRA_TEXT, Intent.EXTRA_HTML_TEXT),
                new ArrayList<>(Collections.nCopies(below(3), "t")));
        default ->
            intent.putParcelableArrayListExtra(
                Intent.EXTRA_STREAM, new ArrayList<>(Collections.nCopies(below(3), anyUri())));
      }
    }

    private ClipData anyClip() {
      ClipData clip =
          pick(
              ClipData.newRawUri(pick(null, "label"), anyUri()),
              ClipData.newHtmlText("", "t", "<b>"),
              ClipData.newIntent(null, anyIntent(0)));
      upTo(1, () -> clip.addItem(new ClipData.Item("t", null, anyUri())));
      return clip;
    }

    static String whole(Intent intent) {
      return intent.toShortString(false, true, true, true)
          + " "
          + intent.getExtras()
          + (intent.getSelector() == null ? "" : whole(intent.getSelector()));
    }
  }

  static final class Matching extends OnIntents {
    @Override
    void run() {
      IntentFilter filter = new IntentFilter();
      upTo(3, () -> filter.addAction(given(pick("A", "A", "B"))));
      upTo(2, () -> filter.addCategory(given(pick("c", "d"))));
      upTo(
          pick(0, 2),
          () ->
              see(
                  "add type",
                  () -> {
                    filter.addDataType(given(anyType()));
                    return filter.getDataType(0);
                  }));
      upTo(2, () -> filter.addDataScheme(given(pick("content", "http", "http", "tel", ""))));
      upTo(
          pick(0, 2),
          () ->
              filter.addDataAuthority(
                  given(pick("h", "h", "*", "*.h", "*H", "")), given(pick(null, null, "80"))));
      upTo(pick(0, 2), () -> filter.addDataPath(given(pick("/a", "/b", "/.*")), given(below(5))));
      upTo(
          pick(0, 0, 1),
          () -> filter.addDataSchemeSpecificPart(given(pick("1", "//h")), given(below(2))));
      upTo(pick(0, 0, 0, 1), () -> filter.addMimeGroup(given("group")));
      see(
          "no iterator",
          () ->
              List.of(
                  filter.typesIterator() == null,
                  filter.categoriesIterator() == null,
                  filter.actionsIterator() == null));
      for (int i = 0; i < 20; i++) {
        ask(new IntentFilter(filter));
      }
    }

    private void ask(IntentFilter filter) {
      String action = pick(null, "A", "A", "B", "*");
      String type = oneIn(2) ? anyType() : null;
      Uri data = oneIn(4) ? null : anyUri();
      String scheme = data == null ? pick(null, null, "http") : data.getScheme();
      Set<String> categories = pick(null, null, Set.of(), Set.of("c"));
      List<String> ignored = pick(null, List.of("A"));
      given(Arrays.asList(action, type, scheme, data, categories, ignored));
      see("match", () -> filter.match(action, type, scheme, data, categories, "probe"));
      see(
          "with wildcards",
          () -> filter.match(action, type, scheme, data, categories, "probe", true, ignored));
      see(
          "parts",
          () ->
              Arrays.asList(
                  filter.matchData(type, scheme, data),
                  filter.matchDataAuthority(data),
                  filter.hasDataType(type),
                  filter.matchCategories(categories)));
    }
  }

  static final class Editing extends OnIntents {
    @Override
    void run() {
      Intent intent = anyIntent(1);
      Intent other = oneIn(3) ? intent.cloneFilter().setPackage(pick(null, "p")) : anyIntent(1);
      given(whole(intent));
      given(whole(other));
      see(
          "text",
          () ->
              Arrays.asList(
                  intent.toString(),
                  intent.toInsecureString(),
                  intent.toShortString(true, false, false, true),
                  intent.getClipData()));
      see(
          "filter",
          () -> List.of(intent.filterEquals(other), intent.filterHashCode(), intent.isWebIntent()));
      see(
          "chooser",
          () -> Intent.createChooser(intent, "title").toShortString(false, true, true, true));
      Intent filled = new Intent(intent);
      see("fill in", () -> filled.fillIn(other, given(pick(0, below(512)))) + whole(filled));
      see("put extras", () -> whole(new Intent(intent).putExtras(other)));
      Intent sent = new Intent(intent);
      Intent outer = oneIn(3) ? Intent.createChooser(sent, null) : sent;
      see("migrate", () -> outer.migrateExtraStreamToClipData(null) + whole(sent));
      if (intent.getAction() == null) {
        see(
            "fix",
            () -> {
              intent.fixUris(11);
              return whole(intent);
            });
      }
      see("types", () -> ClipDescription.compareMimeTypes(given(anyType()), given(anyType())));
    }
  }

  static final class AsUris extends OnIntents {
    @Override
    void run() {
      Intent intent = anyIntent(1);
      given(whole(intent));
      String written = see("to URI", () -> intent.toUri(given(below(3))));
      String assembled =
          pick(
                  "intent:",
                  "intent://h/a",
                  "android-app://p",
                  "android-app://p/",
                  "android-app://p/s",
                  "android-app://p/s/h",
                  "android-app://p/s/h/a",
                  "android-app:",
                  "android-app:x",
                  "http://h")
              + pick(
                  "",
                  "#f",
                  "#action(A)categories(c!d)type(a/b)launchFlags(3)component(p!C)extras(Sk=v%20!ij=2)",
                  "#Intent;"
                      + text(
                          4,
                          "scheme=s;",
                          "action=A;",
                          "package=q;",
                          "SEL;",
                          "launchFlags=0x43;",
                          "i.k=1;",
                          "i.k=x;",
                          "z.k=1;",
                          "c.k=;",
                          "component=p/.C;",
                          "type=a/b;")
                      + pick("end", "end", "end", ""));
      for (String uri : Arrays.asList(written, assembled)) {
        see("parse " + uri, () -> whole(Intent.parseUri(uri, given(below(8)))));
      }
    }
  }

  /** The real parser is reached by reflection, as it takes a class that the simulator lacks. */
  static final class CommandLines extends OnIntents {
    private Function<List<String>, Object> parser;

    void parseWith(Function<List<String>, Object> parser) {
      this.parser = parser;
    }

    @Override
    void run() {
      String options =
          text(
              4,
              "-a A ",
              "-aB ",
              "-d content://h/a ",
              "-t a/b ",
              "-i id ",
              "-c c ",
              "-n p/.C ",
              "-n bad ",
              "-p p ",
              "-f 0x10 ",
              "-e k v ",
              "--esn k ",
              "--ei n 0x1f ",
              "--ei n x ",
              "--el l 5 ",
              "--ef f 1.5 ",
              "--ed d 2 ",
              "--ez z T ",
              "--ez z 2 ",
              "--ez z no ",
              "--eu u a:b ",
              "--ecn c p/.C ",
              "--eia a 1,2 ",
              "--eial a 1,2 ",
              "--ela a 1, ",
              "--elal a 1 ",
              "--efa a 1,2 ",
              "--efal a 1 ",
              "--eda a 1 ",
              "--edal a 1 ",
              "--esa s a\\,b,c ",
              "--esal s a,,b ",
              "--grant-read-uri-permission ",
              "--activity-clear-top ",
              "--receiver-include-background ",
              "--selector ",
              "--what ",
              "-- ");
      String line =
          given(
              options
                  + pick(
                      "",
                      "",
                      "",
                      "p",
                      "p/.C",
                      "http://h extra",
                      "intent:#Intent;category=x;S.k=uri;S.j=1;end",
                      "-a",
                      "--es k"));
      see(
          "parse",
          () ->
              whole(
                  (Intent) parser.apply(line.isEmpty() ? List.of() : List.of(line.split(" ", 0)))));
    }
  }
}
