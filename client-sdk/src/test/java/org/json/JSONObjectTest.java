package org.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JSONObjectTest {
  @Test
  void namesKeepTheirOrder() throws JSONException {
    String text = "{\"title\":\"a\\/b\",\"_id\":2,\"a\":[1.5,null]}";
    assertThat(new JSONObject(text)).hasToString(text);
    assertThat(new JSONObject(text).keys()).toIterable().containsExactly("title", "_id", "a");
  }
}
