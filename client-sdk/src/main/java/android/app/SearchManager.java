package android.app;

/** The names that providers of search suggestions use. The search service is not modelled. */
public class SearchManager {
  public static final String ACTION_KEY = "action_key";
  public static final String ACTION_MSG = "action_msg";
  public static final String APP_DATA = "app_data";
  public static final String EXTRA_DATA_KEY = "intent_extra_data_key";
  public static final String QUERY = "query";
  public static final String USER_QUERY = "user_query";
  public static final String SHORTCUT_MIME_TYPE =
      "vnd.android.cursor.item/vnd.android.search.suggest";
  public static final String SUGGEST_URI_PATH_QUERY = "search_suggest_query";
  public static final String SUGGEST_MIME_TYPE =
      "vnd.android.cursor.dir/vnd.android.search.suggest";
  public static final String SUGGEST_URI_PATH_SHORTCUT = "search_suggest_shortcut";
  public static final String SUGGEST_COLUMN_FORMAT = "suggest_format";
  public static final String SUGGEST_COLUMN_TEXT_1 = "suggest_text_1";
  public static final String SUGGEST_COLUMN_TEXT_2 = "suggest_text_2";
  public static final String SUGGEST_COLUMN_TEXT_2_URL = "suggest_text_2_url";
  public static final String SUGGEST_COLUMN_ICON_1 = "suggest_icon_1";
  public static final String SUGGEST_COLUMN_ICON_2 = "suggest_icon_2";
  public static final String SUGGEST_COLUMN_RESULT_CARD_IMAGE = "suggest_result_card_image";
  public static final String SUGGEST_COLUMN_INTENT_ACTION = "suggest_intent_action";
  public static final String SUGGEST_COLUMN_INTENT_DATA = "suggest_intent_data";
  public static final String SUGGEST_COLUMN_INTENT_EXTRA_DATA = "suggest_intent_extra_data";
  public static final String SUGGEST_COLUMN_INTENT_DATA_ID = "suggest_intent_data_id";
  public static final String SUGGEST_COLUMN_QUERY = "suggest_intent_query";
  public static final String SUGGEST_COLUMN_SHORTCUT_ID = "suggest_shortcut_id";
  public static final String SUGGEST_COLUMN_SPINNER_WHILE_REFRESHING =
      "suggest_spinner_while_refreshing";
  public static final String SUGGEST_COLUMN_CONTENT_TYPE = "suggest_content_type";
  public static final String SUGGEST_COLUMN_IS_LIVE = "suggest_is_live";
  public static final String SUGGEST_COLUMN_VIDEO_WIDTH = "suggest_video_width";
  public static final String SUGGEST_COLUMN_VIDEO_HEIGHT = "suggest_video_height";
  public static final String SUGGEST_COLUMN_AUDIO_CHANNEL_CONFIG = "suggest_audio_channel_config";
  public static final String SUGGEST_COLUMN_PURCHASE_PRICE = "suggest_purchase_price";
  public static final String SUGGEST_COLUMN_RENTAL_PRICE = "suggest_rental_price";
  public static final String SUGGEST_COLUMN_RATING_STYLE = "suggest_rating_style";
  public static final String SUGGEST_COLUMN_RATING_SCORE = "suggest_rating_score";
  public static final String SUGGEST_COLUMN_PRODUCTION_YEAR = "suggest_production_year";
  public static final String SUGGEST_COLUMN_DURATION = "suggest_duration";
  public static final String SUGGEST_COLUMN_FLAGS = "suggest_flags";
  public static final String SUGGEST_COLUMN_LAST_ACCESS_HINT = "suggest_last_access_hint";
  public static final String SUGGEST_NEVER_MAKE_SHORTCUT = "_-1";
  public static final String SUGGEST_PARAMETER_LIMIT = "limit";

  private SearchManager() {}
}
