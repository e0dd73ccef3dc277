/* Numbers as people read them: the locale's decimal mark, a real minus, real superscripts. */
#pragma once

/* Returned by value, so that `notation_x(…).text` can stand in an argument list. */
typedef struct {
    char text[80];
} Numeral;

/* 1.961×10⁻⁴, with this many significant digits; "0" and "∞" for those. */
Numeral notation_scientific(double value, int digits);

/* As notation_scientific(), but plain (0.01835, 12.50) from 0.001 up to a million. */
Numeral notation_general(double value, int digits);

/* As notation_general, without trailing zeros: 22.5, 500, 2×10⁶. */
Numeral notation_short(double value, int digits);

/* An angle, in the digits of notation_short: 22.5°. After an exponent a degree sign would look like
 * part of it, so there a translated word stands instead: 2.61×10⁻⁶ deg. */
Numeral notation_degrees(double value, int digits);

/* This many decimals; more than five go in groups of three: 0.551 914 97. Never "−0". */
Numeral notation_fixed(double value, int decimals);

/* A whole number; from five digits on they go in groups of three: 289 000. */
Numeral notation_whole(double value);

/* 10⁻⁴ */
Numeral notation_power_of_ten(int exponent);

Numeral notation_superscript(int value);
Numeral notation_subscript(int value);

/* As notation_short(), with the digits of notation_exact(). */
Numeral notation_full(double value);

/* For machines: the shortest ASCII that reads back as the same double, in every locale. */
Numeral notation_exact(double value);
