/* A message that waits to be read. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

void alert_show(GtkWindow *parent, const char *heading, const char *body);

/* The first few of some strings. It shows nothing if there are none, or for NULL. */
void alert_show_warnings(GtkWindow *parent, const char *heading, const GPtrArray *warnings);

typedef struct {
    const char *id;
    const char *label;
    bool destructive;
} Answer;

/* Besides these two answers there is "close", which backs out. */
typedef struct {
    const char *heading;
    const char *body;
    Answer other;
    Answer usual; /* Enter gives it */
} Question;

/* Calls `answered(data, id)` once. */
void alert_ask(GtkWindow *parent, Question question, GCallback answered, void *data);
