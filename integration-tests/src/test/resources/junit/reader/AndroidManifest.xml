<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.reader">
  <uses-permission android:name="android.permission.CAMERA" />
  <queries>
    <provider android:authorities="notes" />
  </queries>
  <application />
</manifest>
