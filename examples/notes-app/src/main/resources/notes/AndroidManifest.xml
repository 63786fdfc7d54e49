<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes">
  <permission android:name="com.example.notes.READ" android:protectionLevel="normal" />
  <permission android:name="com.example.notes.WRITE" android:protectionLevel="dangerous" />

  <application>
    <provider
        android:name=".NotesProvider"
        android:authorities="notes"
        android:exported="true"
        android:readPermission="com.example.notes.READ"
        android:writePermission="com.example.notes.WRITE" />
  </application>
</manifest>
