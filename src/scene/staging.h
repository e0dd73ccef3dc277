/* How a scene teaches: what it leaves out, points at and moves, and how its exercise is solved. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "geometry/methods/arc.h"

typedef enum {
    ITEM_ERROR,     /* "error": max |e| */
    ITEM_MEAN,      /* "mean" */
    ITEM_DEVIATION, /* "deviation" */
    ITEM_STANDING,  /* "standing": the error against the best, or the method that the zeros make */
    ITEM_HANDLE,    /* "handle" */
    ITEM_RHO,       /* "rho" */
    ITEM_CONTACT,   /* "contact" */
    ITEM_JOINS,     /* "joins" */
    ITEM_ORDER,     /* "order" */
    ITEM_GRID,      /* "grid" */
    ITEM_TARGET,    /* "target" */
    ITEM_CENTRE,    /* "centre", of a drawing's arc, as are the rest */
    ITEM_RADIUS,    /* "radius" */
    ITEM_ROUNDNESS, /* "roundness" */
    ITEM_MAKER,     /* "maker": the method that drew it */
    ITEM_COUNT,
} ReadoutItem;

typedef enum {
    MARK_FIRST_POINT,                 /* "P0"; the other control points follow */
    MARK_POLYGON = BEZIER_MAX_POINTS, /* "polygon" */
    MARK_ENDS,                        /* "ends" */
    MARK_MIDDLE,                      /* "middle" */
    MARK_PEAKS,                       /* "peaks" */
    MARK_ZEROS,                       /* "zeros" */
    MARK_WORST,                       /* "worst" */
    MARK_COUNT,
} SpotMark;

/* The items "handle" and "joins" also light the handles and the joints themselves. */
typedef struct {
    unsigned marks;  /* a bit for each SpotMark */
    unsigned items;  /* for each ReadoutItem */
    unsigned panels; /* for each PanelId */
} Spotlight;

/* Ten points at full precision fit into a value, and with their weights into a solution. */
enum { STAGING_VALUE_SIZE = 528, STAGING_SOLUTION_SIZE = 1024 };

typedef enum { MOVES_NOTHING, MOVES_TO_LEVEL, MOVES_SETTING } Moves;

typedef struct {
    Moves kind;
    int row; /* of the settings table */
    /* As the setting writes them, so that both have the same form. */
    char from[STAGING_VALUE_SIZE];
    char to[STAGING_VALUE_SIZE];
    Zeros unlevelled; /* where levelling starts; it follows from the scene, and is not compared */
} SceneMotion;

/* {0} leaves nothing out, and adds nothing. */
typedef struct {
    bool lists_items; /* of the readout; otherwise it chooses its own */
    unsigned items;   /* a bit for each ReadoutItem */
    bool lists_controls;
    guint64 controls; /* a bit for each row of the settings table */
    bool hides_circle;
    Spotlight spotlight;
    SceneMotion motion;
    char solution[STAGING_SOLUTION_SIZE]; /* as the setting writes it; empty for none */
} Staging;

extern const char *const readout_item_ids[ITEM_COUNT + 1];
extern const char *const spot_mark_ids[MARK_COUNT + 1];

bool staging_equal(const Staging *a, const Staging *b);

static inline bool spotlight_is_on(Spotlight spotlight)
{
    return (spotlight.marks | spotlight.items | spotlight.panels) != 0;
}
