project = "Notes"
html_theme_options = {"navigation_with_keys": True}

html_static_path = ["_static"]
html_js_files = ["inverse-lyndon.js"]
