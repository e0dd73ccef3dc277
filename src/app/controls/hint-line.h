/* A line that says what the pointer can do where it is. */
#pragma once

#include "app/model/model.h"

/* `otherwise` gives its text while there is no such hint. */
void hint_line_attach(GtkInscription *line, ArcModel *model, Phrase (*otherwise)(const Study *));
