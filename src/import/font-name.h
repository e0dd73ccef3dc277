/* What the name of a font asks for. */
#pragma once

#include <fontconfig/fontconfig.h>
#include <glib.h>
#include <stdbool.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FcPattern, FcPatternDestroy)

/* On Fontconfig's scales. Each is NAN where nothing is said of it. */
typedef enum { TRAIT_WIDTH, TRAIT_WEIGHT, TRAIT_SLANT, TRAIT_COUNT } Trait;
typedef struct {
    double values[TRAIT_COUNT];
} Traits;

typedef struct {
    char *words;      /* the name, and then its style */
    Traits traits;    /* those that are given as numbers */
    FcPattern *hints; /* what orders the faces that fit equally well */
    bool understood;  /* false if a property is unknown */
} FontName;

/* `text` is valid UTF-8. Fontconfig's own parser would take the "Bold" of "Inter-Bold" for a size,
 * and would pass over what it does not know. */
FontName font_name_parse(const char *text);

void font_name_clear(FontName *name);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FontName, font_name_clear)

/* Without case, spaces and hyphens. The caller frees it. */
char *font_name_key(const char *words);

/* Sets the traits that a key such as "semibolditalic" names. False if it holds another word. */
bool traits_read(const char *key, Traits *traits);

/* Italic and oblique count as one slant. */
Traits traits_of(const FcPattern *font);

/* In the order of a list of styles. */
int traits_compare(const Traits *a, const Traits *b);
