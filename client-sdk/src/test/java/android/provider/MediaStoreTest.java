package android.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MediaStoreTest {
  @Test
  void buildsTheUrisOfEachCollection() {
    assertThat(
            List.of(
                MediaStore.Images.Media.EXTERNAL_CONTENT_URI,
                MediaStore.Video.Media.INTERNAL_CONTENT_URI,
                MediaStore.Audio.Media.getContentUri("external_primary", 7),
                MediaStore.Files.getContentUri("external"),
                MediaStore.Downloads.EXTERNAL_CONTENT_URI))
        .map(Object::toString)
        .containsExactly(
            "content://media/external/images/media",
            "content://media/internal/video/media",
            "content://media/external_primary/audio/media/7",
            "content://media/external/file",
            "content://media/external/downloads");
  }
}
