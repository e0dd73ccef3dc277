# Reading the list makes Meson configure again when a language is added.
fs.read('LINGUAS')

# Update the catalogues with build-aux/update-translations: Meson's own targets miss the lessons.
i18n.gettext(meson.project_name(), preset: 'glib')
