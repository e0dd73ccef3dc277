/* The person's language and number formats. */
#pragma once

/* Sets the locale and finds the catalogues.  */
void language_init(void);
