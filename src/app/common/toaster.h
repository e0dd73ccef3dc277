/* Short messages at the foot of the window, which go away by themselves. One shows at a time. */
#pragma once

#include <adwaita.h>

/* A button on a toast. */
typedef struct {
    const char *label;
    const char *action;
} ToastOffer;

void toaster_say(AdwToastOverlay *overlay, const char *text);
void toaster_offer(AdwToastOverlay *overlay, const char *text, ToastOffer offer);
void toaster_offer_undo(AdwToastOverlay *overlay, const char *text);
void toaster_say_saved(AdwToastOverlay *overlay, const char *path);

/* For after a later change, when its button would do the wrong thing. */
void toaster_withdraw_offer(AdwToastOverlay *overlay);

/* NULL if none shows. */
AdwToast *toaster_latest(AdwToastOverlay *overlay);
