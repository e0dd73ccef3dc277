/* Picks values out of JSON text. Whoever reads a value checks it; the rest is only skipped. */
#pragma once

/* The text of a member of the object that `text` is, or is the inside of. NULL if there is no such
 * member, if it is cut short, or for NULL. The caller frees it. */
char *json_value_member(const char *text, const char *key);

/* The same for the first item of an array. */
char *json_value_first(const char *text);
