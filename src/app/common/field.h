/* An entry that shows a value, and takes a new one on Enter or when it is left. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    char *(*read)(void *data);                   /* the caller frees it */
    bool (*write)(void *data, const char *text); /* false if it is refused */
    void *data;
} FieldValue;

typedef struct Field Field;

/* The entry owns the Field. Once a value is taken, the focus goes to `next` if that is not NULL, so
 * that the window's keys work again. */
Field *field_attach(GtkEntry *entry, FieldValue value, GtkWidget *next);

/* Shows the value if it has changed, and otherwise leaves half-typed text alone. */
void field_follow(Field *self);

/* Shows the value in any case. */
void field_reset(Field *self);

/* Takes what was typed, as leaving the field does. For an action that leaves the focus in it. */
void field_settle(Field *self);

/* The field that a widget is part of, or NULL. The widget may be NULL. */
Field *field_around(GtkWidget *widget);
