/* A setting's list of keywords, as text. */
#pragma once

#include <glib.h>

#define WORD_LIST_EMPTY "none"

/* Its words; none for WORD_LIST_EMPTY, and NULL if the text is blank. */
GStrv word_list_split(const char *text);

void word_list_add(GString *list, const char *word);

/* Frees the list. The caller frees the text. */
char *word_list_finish(GString *list);

/* The word's place in a list that ends with NULL, in any letter case; or −1. */
int word_list_find(const char *const *words, const char *word);
