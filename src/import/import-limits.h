/* Past these a drawing is refused. */
#pragma once

enum {
    IMPORT_MAX_MEBIBYTES =
        16, /* of a file, of its text once unpacked, and of all that its entities or `use` add */
    IMPORT_MAX_BYTES = IMPORT_MAX_MEBIBYTES << 20,
    IMPORT_MAX_FONT_MEBIBYTES = 128,
    IMPORT_MAX_DEPTH = 200,        /* of elements, also through `use` */
    IMPORT_MAX_ELEMENTS = 1000000, /* drawn, also through `use` */
    IMPORT_MAX_SEGMENTS = 400000,
    IMPORT_MAX_MATCHES = 50000000, /* steps in giving elements their styles */
};

/* The size of a coordinate. A segment that goes past it is left out. */
#define IMPORT_MAX_COORDINATE 1e12
