/* The rows that make a figure a film: its format, its length and its pace. It emits "changed". */
#pragma once

#include <adwaita.h>

#include "film/film.h"

#define ARC_TYPE_FILM_FORM arc_film_form_get_type()
G_DECLARE_FINAL_TYPE(ArcFilmForm, arc_film_form, ARC, FILM_FORM, AdwBin)

/* It starts at the length that suits the scene, and finds out what ffmpeg can make. */
ArcFilmForm *arc_film_form_new(const Scene *scene);

/* Takes in numbers that are typed but not yet entered. */
void arc_film_form_settle(ArcFilmForm *self);

Film arc_film_form_film(ArcFilmForm *self, const Figure *figure);

/* Why the chosen format is known not to work here, or NULL. */
const char *arc_film_form_obstacle(ArcFilmForm *self);
