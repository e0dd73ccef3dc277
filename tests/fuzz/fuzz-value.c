/* Offers the input to every setting: it is either refused cleanly, or reads back exactly. */
#include "fuzz.h"

#include "scene/settings.h"

static void try_setting(const char *name, const char *text)
{
    const Scene untouched = scene_default();
    Scene scene = untouched;
    g_autoptr(GError) error = NULL;
    if (!settings_parse(&scene, name, text, &error)) {
        check_message(error->message);
        g_assert_true(scene_equal(&scene, &untouched));
        return;
    }
    g_autofree char *written = settings_format(&scene, name);
    Scene again = untouched;
    g_assert_true(settings_parse(&again, name, written, NULL));
    g_assert_true(scene_equal(&scene, &again));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = size > 0 ? g_strndup((const char *)data, size) : g_strdup("");
    for (int row = 0; row < SETTINGS_COUNT; row++)
        try_setting(settings_name(row), text);
    try_setting(text, "1");
    return 0;
}
