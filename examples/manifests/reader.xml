<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.reader">
  <queries><provider android:authorities="notes"/></queries>
  <application/>
</manifest>
