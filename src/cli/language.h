/* The person's language and number formats. */
#pragma once

/* Sets the locale and finds the catalogues. `program` is argv[0], and may be NULL. */
void language_init(const char *program);
