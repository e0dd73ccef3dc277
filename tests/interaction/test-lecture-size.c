/* The window warns before a lecture is too large to be saved. */
#include "driver.h"
#include "import/path-data.h"
#include "lecture/lecture-read.h"
#include "support.h"

/* A drawing of about so many quarters of the limit. Its space is kept, and is quick to measure. */
static void open_padded(Driver *driver, double quarters)
{
    g_autofree char *space = g_strnfill((size_t)(quarters * LECTURE_MAX_BYTES / 4), ' ');
    g_autofree char *data = g_strconcat("M9 0", space, "C9 5 5 9 0 9", NULL);
    g_autoptr(Drawing) drawing = path_data_read(data, NULL);
    interaction_open_drawing(driver->interaction, drawing);
    driver->message = (Phrase){0};
}

static void test_scenes(void)
{
    g_autoptr(Driver) driver = driver_new("alpha=90");
    open_padded(driver, 2);
    for (int i = 0; i < 5; i++)
        driver_command(driver, "add-scene", NULL);
    g_assert_cmpstr(driver->message.text, ==, "");

    open_padded(driver, 1.25);
    driver_command(driver, "add-scene", NULL);
    g_assert_cmpstr(driver->message.text, ==,
                    "The lecture now takes 3.3 of the 4 MiB that can be saved");
    g_assert_true(document_save(driver->interaction, "talk.arcscope", NULL));

    open_padded(driver, 2.01);
    driver_command(driver, "update-scene", NULL);
    assert_contains(driver->message.text, "takes 4.1 MiB, and cannot be saved above 4 MiB");
    g_assert_false(document_save(driver->interaction, "talk.arcscope", NULL));
    driver_keys(driver, "ctrl+z");
    g_assert_true(document_save(driver->interaction, "talk.arcscope", NULL));
}

static void type_caption(Driver *driver, size_t length)
{
    g_autofree char *caption = g_strnfill(length, 'a');
    driver->message = (Phrase){0};
    document_set_words(driver->interaction, "", caption, "");
}

static void test_typing(void)
{
    g_autoptr(Driver) driver = driver_new("alpha=90");
    open_padded(driver, 2.99);
    driver_command(driver, "add-scene", NULL);
    type_caption(driver, 100);
    g_assert_cmpstr(driver->message.text, ==, "");
    type_caption(driver, 20000);
    assert_contains(driver->message.text, "3.1 of the 4 MiB");
    type_caption(driver, 20001);
    g_assert_cmpstr(driver->message.text, ==, "");
    type_caption(driver, LECTURE_MAX_BYTES / 3);
    assert_contains(driver->message.text, "cannot be saved");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test_in_folder("/lecture-size/scenes", test_scenes);
    g_test_add_func("/lecture-size/typing", test_typing);
    return g_test_run();
}
