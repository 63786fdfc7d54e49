<resources>
  <string name="authority">notes</string>
</resources>
