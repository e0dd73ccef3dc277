/* Ties a widget to one of the Interaction's controls. */
#pragma once

#include "app/model/model.h"
#include "interaction/controls.h"

typedef struct {
    GtkWidget *widget;
    ArcModel *model;
    Control control;
} Binding;

/* Dims the widget where the control does not apply, with the reason as its tooltip. `binding`
 * starts a larger struct, which the widget takes and gives to `free` when it goes.
 * `update(binding)` is called now and after each change of the study. */
void binding_attach(Binding *binding, GCallback update, GDestroyNotify free);

/* The slider gets its range and its steps from the control. */
void binding_add_slider(GtkScale *slider, ArcModel *model, Control control);

/* The list has an item for each whole position of the control. */
void binding_add_list(GtkDropDown *list, ArcModel *model, Control control);

/* As binding_add_list(), for a control whose positions are Units. It fills the list. */
void binding_add_unit_list(GtkDropDown *list, ArcModel *model, Control control);

/* While the command of a button with the action `win.NAME` does not apply, its tooltip says why. */
void binding_explain_command(GtkWidget *button, ArcModel *model);
