/* The main window. Its parts share its fields, and each has a file of its own. */
#pragma once

#include <adwaita.h>

#include "app/caption-bar.h"
#include "app/controls.h"
#include "app/player.h"
#include "app/scene-list.h"
#include "app/stage.h"
#include "app/toolbar.h"
#include "scene/launch.h"

#define ARC_TYPE_WINDOW arc_window_get_type()
G_DECLARE_FINAL_TYPE(ArcWindow, arc_window, ARC, WINDOW, AdwApplicationWindow)

struct _ArcWindow {
    AdwApplicationWindow parent;
    ArcModel *model;
    ArcDocument *document;
    ArcPlayer *player;
    GSettings *settings; /* may be NULL */
    bool presenting;
    guint inhibit_cookie;
    AdwToast *toast; /* the latest, while it lasts */

    AdwToastOverlay *toasts;
    GtkWidget *header;
    AdwWindowTitle *window_title;
    GMenu *lessons_menu;
    ArcToolbar *toolbar;
    ArcSceneList *scene_list;
    ArcCaptionBar *caption_bar;
    ArcStage *stage;
    ArcControls *controls;
};

/* `settings` may be NULL. */
ArcWindow *arc_window_new(GtkApplication *application, GSettings *settings, const Launch *launch);

/* A passing word. */
void window_toast(ArcWindow *self, const char *text, bool offers_undo);
void window_toast_saved(ArcWindow *self, const char *path);

/* A message that waits to be read. */
void dialog_alert(GtkWindow *parent, const char *heading, const char *body);

GSimpleAction *window_action(ArcWindow *self, const char *name);

/* window-view.c: playing, zooming, presenting and the style. */
void window_view_setup(ArcWindow *self);
void window_set_presenting(ArcWindow *self, bool presenting);

/* window-keys.c */
void window_keys_setup(ArcWindow *self);

/* What a key does whatever has the focus; false if it is not one of the window's keys. */
bool window_press_key(ArcWindow *self, guint key, GdkModifierType modifiers);

/* window-lecture.c: stepping through and editing the open lecture. */
void window_lecture_setup(ArcWindow *self);

/* window-files.c: opening, saving and closing it. */
void window_files_setup(ArcWindow *self);
void window_open_path(ArcWindow *self, const char *path);
/* Shows why a file was not read, or what in it was passed over. Either may be NULL. */
void window_report_reading(ArcWindow *self, const char *failure, const GPtrArray *warnings);

/* True if there is unsaved work; the viewer is then asked, and the window closes if they agree. */
bool window_asks_before_closing(ArcWindow *self);

/* window-export.c */
void window_export_setup(ArcWindow *self);

/* window-about.c */
void window_about_setup(ArcWindow *self);

/* The parameters of an action's handler, of which most use only `data`: the window. */
#define ACTION_PARAMETERS                                                                          \
    GSimpleAction *action G_GNUC_UNUSED, GVariant *value G_GNUC_UNUSED, void *data
