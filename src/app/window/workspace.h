/* What the window's commands work on. The window owns it, and outlives them. */
#pragma once

#include "app/common/drop-zone.h"
#include "app/common/laser-dot.h"
#include "app/common/template.h"
#include "app/common/toaster.h"
#include "app/controls/controls.h"
#include "app/lecture/caption-bar.h"
#include "app/lecture/safeguard.h"
#include "app/lecture/scene-list.h"
#include "app/panels/stage.h"
#include "interaction/document.h"

typedef struct {
    GtkWindow *window;
    ArcModel *model;
    Interaction *interaction; /* the model's */
    Safeguard *safeguard;
    GSettings *settings; /* may be NULL */
    GtkWindow *help;     /* NULL until it is first asked for */
    guint inhibit_cookie;
    bool focus_is_incidental; /* a click or GTK left it there, and no key took it there */
    Point pointer;            /* where it last was on the surface; NAN before that */

    ArcToaster *toaster;
    GtkWidget *header;
    GtkButton *present_button;
    GtkButton *options_button;
    AdwWindowTitle *window_title;
    GMenu *lessons_menu;
    GMenu *recent_menu;
    AdwBin *options_place; /* empty until the options are first shown */
    ArcDropZone *drop_zone;
    ArcSceneList *scene_list;
    ArcCaptionBar *caption_bar;
    ArcStage *stage;
    ArcControls *controls;
    AdwBin *scene_controls_place; /* empty until a scene has some */
    ArcLaserDot *laser_dot;
} Workspace;

static inline GSimpleAction *workspace_action(const Workspace *workspace, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(workspace->window), name));
}

/* The handler gets the workspace first, and is disconnected when the window goes. */
static inline void workspace_connect(Workspace *workspace, void *source, const char *signal,
                                     GCallback handler)
{
    GClosure *closure = g_cclosure_new_swap(handler, workspace, NULL);
    g_object_watch_closure(G_OBJECT(workspace->window), closure);
    g_signal_connect_closure(source, signal, closure, FALSE);
}

/* Calls `update(workspace)` now, and after each of these changes. */
static inline void workspace_follow(Workspace *workspace, unsigned changes, GCallback update)
{
    arc_model_connect(workspace->model, changes, workspace->window, update, workspace);
    ((void (*)(Workspace *))update)(workspace);
}

/* The parameters of an action's handler, of which most use only `data`: the workspace. */
#define ACTION_PARAMETERS                                                                          \
    GSimpleAction *action G_GNUC_UNUSED, GVariant *value G_GNUC_UNUSED, void *data
