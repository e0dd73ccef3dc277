/* The kinds of value that a row of the settings table can hold. Private to the settings. */
#pragma once

#include "scene/scene.h"

typedef struct Setting Setting;

/* How a motion takes a setting from one value to another. */
typedef enum { PACE_NONE, PACE_EVEN, PACE_RATIOS, PACE_STEPS } Pace;

typedef struct {
    /* The text is valid UTF-8, trimmed and unquoted. A failure may leave the scene half set. */
    bool (*parse)(const Setting *setting, const char *text, Scene *scene);
    char *(*format)(const Setting *setting, const Scene *scene);
    /* A translated phrase that can follow "expected". */
    char *(*allowed)(const Setting *setting);
    bool is_list;
} SettingKind;

struct Setting {
    const char *name;
    const char *placeholder; /* stands for the value in --help */
    const char *summary;     /* a message id */
    const SettingKind *kind;
    size_t offset; /* of its field in a Scene, for the kinds that serve several rows */
    double least;
    double most;

    const char *const *words; /* NULL-terminated, in the order of the values that they name */
    double word_value;        /* what a number's one word, if it has one, stands for */
    unsigned methods;         /* a bit for each MethodId that reads it; 0 if all do */
    bool often_large;         /* so that 4,000 could well mean four thousand */
    Pace pace;
    /* May refuse a text before it is parsed, with a better reason than what is allowed. */
    bool (*check)(const Setting *setting, const char *text, const Scene *scene, GError **error);
    void (*then)(Scene *scene);
};

/* For the settings whose values name other settings. An unknown name gives the row −1. */
int setting_row(const char *name);
int setting_row_or_symbol(const char *name); /* such as L, which the window shows for `handle` */
const Setting *setting_at(int row);
bool setting_read(const Setting *setting, const char *value, Scene *scene, GError **error);

/* The rows before the staging: those that a viewer can change. */
enum { SETTING_VIEWER_ROWS = 44 };

static inline void *setting_field(const Setting *setting, Scene *scene)
{
    return (char *)scene + setting->offset;
}

static inline const void *setting_value(const Setting *setting, const Scene *scene)
{
    return (const char *)scene + setting->offset;
}

static inline bool setting_is_word(const char *text, const char *word)
{
    return g_ascii_strcasecmp(text, word) == 0;
}
