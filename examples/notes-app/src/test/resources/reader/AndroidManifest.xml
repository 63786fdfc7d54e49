<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.reader">
  <uses-permission android:name="com.example.notes.READ" />
  <uses-permission android:name="com.example.notes.WRITE" />

  <queries>
    <provider android:authorities="notes" />
  </queries>

  <application />
</manifest>
