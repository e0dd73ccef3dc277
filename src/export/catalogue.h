/* The list of methods, for people or for programs. The caller frees the text. */
#pragma once

char *catalogue_text(void);

/* Its texts are in English in every locale. */
char *catalogue_json(void);
