#include "app/common/toaster.h"

#include <glib/gi18n.h>

#include "text/phrase.h"

/* In characters. */
enum { LINE_LENGTH = 70, LEAST_WRAPPED_WIDTH = 50, READ_IN_A_SECOND = 20 };

enum { SECONDS_TO_NOTICE = 2, SECONDS_TO_DECIDE = 4 };

/* The overlay holds its latest toast under this key, while that lasts. */
static const char latest_key[] = "arc_latest_toast";

AdwToast *toaster_latest(AdwToastOverlay *overlay)
{
    return g_object_get_data(G_OBJECT(overlay), latest_key);
}

static void forget(AdwToastOverlay *overlay, AdwToast *toast)
{
    if (toaster_latest(overlay) == toast)
        g_object_set_data(G_OBJECT(overlay), latest_key, NULL);
}

static void dismiss(AdwToastOverlay *overlay)
{
    if (toaster_latest(overlay) != NULL)
        adw_toast_dismiss(toaster_latest(overlay));
    g_object_set_data(G_OBJECT(overlay), latest_key, NULL);
}

void toaster_withdraw_offer(AdwToastOverlay *overlay)
{
    if (toaster_latest(overlay) != NULL &&
        adw_toast_get_action_name(toaster_latest(overlay)) != NULL)
        dismiss(overlay);
}

void toaster_offer(AdwToastOverlay *overlay, const char *text, ToastOffer offer)
{
    const int length = (int)g_utf8_strlen(text, -1);
    const gboolean wraps = length > LINE_LENGTH;
    dismiss(overlay);

    /* A toast's own title is markup, and is cut short; a message must be neither. */
    AdwToast *toast = adw_toast_new("");
    adw_toast_set_custom_title(toast, g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", wraps,
                                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                                                   wraps ? LEAST_WRAPPED_WIDTH : -1,
                                                   "max-width-chars", LINE_LENGTH, NULL));
    adw_toast_set_timeout(toast, SECONDS_TO_NOTICE + length / READ_IN_A_SECOND +
                                     (offer.action != NULL ? SECONDS_TO_DECIDE : 0));
    adw_toast_set_button_label(toast, offer.label);
    adw_toast_set_action_name(toast, offer.action);

    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget), overlay, G_CONNECT_SWAPPED);
    g_object_set_data_full(G_OBJECT(overlay), latest_key, g_object_ref(toast), g_object_unref);
    adw_toast_overlay_add_toast(overlay, toast);
}

void toaster_say(AdwToastOverlay *overlay, const char *text)
{
    toaster_offer(overlay, text, (ToastOffer){0});
}

void toaster_offer_undo(AdwToastOverlay *overlay, const char *text)
{
    toaster_offer(overlay, text, (ToastOffer){_("Undo"), "scene.undo"});
}

void toaster_say_saved(AdwToastOverlay *overlay, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    toaster_say(overlay, phrase(_("Saved “%s”"), name).text);
}
