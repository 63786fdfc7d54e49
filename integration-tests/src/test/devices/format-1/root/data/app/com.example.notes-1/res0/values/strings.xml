<resources><string name="authority">notes.files</string></resources>
