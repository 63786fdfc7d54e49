<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes">
  <application>
    <provider
        android:name="dev.bindersim.it.junit.NotesProvider"
        android:authorities="@string/authority"
        android:exported="true" />
  </application>
</manifest>
