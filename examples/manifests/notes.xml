<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes">
  <application>
    <provider android:name=".Notes" android:authorities="notes" android:exported="true"/>
  </application>
</manifest>
